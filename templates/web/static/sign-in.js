// A link's code is after the #. It is taken out of the address, and sent in the form.
function signInByLink() {
  const [form, code] = [document.getElementById("sign-in"), location.hash.slice(1)];
  if (!code) return;
  history.replaceState(null, "", location.pathname);
  form.elements.code.value = code;
  form.submit();
}
addEventListener("DOMContentLoaded", signInByLink);
addEventListener("hashchange", signInByLink);
