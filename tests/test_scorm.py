"""The SCORM package, in Chromium, against the scorm-again run-time."""

import gzip
import io
import json
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

import problemgen
from problemgen.exports.scorm import scorm_package
from tests.drawn import key_answers
from tests.screens import look

RUN_TIME = Path(__file__).parent / "data/scorm-again/scorm12-3.4.3.min.js.gz"
PLAYER = """<!doctype html><meta charset=utf-8><script src="run-time.js"></script><script>
function launch(cmi) {
  window.API = new Scorm12API({ logLevel: 5 });
  API.loadFromJSON(cmi);
  window.errors = [];
  const set = API.LMSSetValue.bind(API);
  API.LMSSetValue = (name, value) => {
    const reply = window.isDown ? "false" : set(name, value);
    if (reply !== "true") errors.push(name);
    return reply;
  };
  document.body.innerHTML = "<iframe src='index.html' style='width: 100%; height: 95vh'></iframe>";
}
</script><body>"""


class Course:
    """Serves the package from within the browser, and keeps each learner's record."""

    def __init__(self, page, problem_set):
        self.page, self.records = page, {}
        files = {
            "index.html": zipfile.ZipFile(io.BytesIO(scorm_package(problem_set))).read(
                "index.html"
            ),
            "run-time.js": gzip.decompress(RUN_TIME.read_bytes()),
            "player.html": PLAYER,
        }
        page.route(
            "**/*",
            lambda route: route.fulfill(
                body=files.get(route.request.url.split("/")[-1], ""),
                content_type="text/javascript"
                if route.request.url.endswith(".js")
                else "text/html",
            ),
        )

    def enter(self, learner, name="Nobody, Known"):
        self.learner, kept = learner, self.records.get(learner, {})
        status = kept.get("core", {}).get("lesson_status", "not attempted")
        core = {"student_id": learner, "student_name": name, "lesson_status": status}
        self.page.goto("http://127.0.0.1:8000/player.html")
        self.page.evaluate("launch", {"core": core, "suspend_data": kept.get("suspend_data", "")})
        frame = self.page.frame_locator("iframe")
        expect(frame.locator("#not-running")).to_be_hidden()
        expect(frame.locator("#total")).to_contain_text("out of")
        return frame

    def leave(self):
        self.page.evaluate("document.querySelector('iframe').src = 'about:blank'")
        self.page.wait_for_function("API.isTerminated()")
        assert self.page.evaluate("[errors, localStorage.length, sessionStorage.length]") == [
            [],
            0,
            0,
        ]
        self.records[self.learner] = json.loads(self.page.evaluate("JSON.stringify(API.cmi)"))
        core = self.records[self.learner]["core"]
        assert core["exit"] == "suspend"
        return float(core["score"]["raw"]), core["lesson_status"]


def test_the_manifest_follows_the_schemas_of_scorm_1_2():
    problem_set = problemgen.generate(problems="triangle-sas", seed=1, title="<R&D> {é}")
    package = zipfile.ZipFile(io.BytesIO(scorm_package(problem_set)))
    root = ElementTree.fromstring(package.read("imsmanifest.xml"))
    cp = "{http://www.imsproject.org/xsd/imscp_rootv1p1p2}"
    assert [each.tag for each in root] == [
        cp + n for n in ("metadata", "organizations", "resources")
    ]
    (schema, version), (organization,), (resource,) = root
    assert (schema.text, version.text) == ("ADL SCORM", "1.2")
    title, item = organization
    assert title.text == "<R&D> {é}" and root[1].get("default") == organization.get("identifier")
    assert item.get("identifierref") == resource.get("identifier")
    assert resource.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype") == "sco"
    assert package.namelist() == ["imsmanifest.xml", resource.get("href")]


def test_an_exam_is_refused():
    with pytest.raises(problemgen.ProblemgenError, match=r"SCORM package.*holds the answers"):
        scorm_package(problemgen.generate(problems="triangle-sas", exam=True))


def test_a_learner_is_scored_resumes_and_gains_nothing_from_the_working(page):
    problem_set = problemgen.generate(
        problems="triangle-sas", students=["Bo Li", "Zoë Roy"], seed=1
    )
    right, course = key_answers(problem_set.sheets[1].problems[0]), Course(page, problem_set)
    frame = course.enter("7", "Roy, Zoe")
    expect(frame.locator("#choose")).to_be_hidden()
    frame.locator("#p1-a").fill(right[0])
    assert course.leave() == (40, "incomplete")

    expect(course.enter("8", "Li, Bo").locator("#p1-a")).to_have_value("")
    assert course.leave() == (0, "incomplete")

    frame = course.enter("7", "Renamed, Zoe")
    expect(frame.locator("#p1-a")).to_have_value(right[0])
    frame.locator("[name=show]").click()
    frame.locator("#p1-b").fill(right[1])
    assert course.leave() == (40, "completed")

    frame = course.enter("7")
    frame.locator("#p1-c").fill(right[2])
    frame.locator("[name=check]").click()
    expect(frame.locator("#total")).to_have_text("5 out of 5")
    expect(frame.locator("#reported")).to_contain_text("2 out of 5")
    frame.locator("#again").click()
    frame.locator("#p1-a").fill("1")
    assert course.leave() == (40, "completed")
    expect(course.enter("7").locator("#p1-a")).to_have_value(right[0])


def test_each_id_keeps_to_one_variant_and_a_class_gets_several(page):
    course = Course(page, problemgen.generate(problems="triangle-sas", variants=3, seed=1))
    code = course.enter("12").locator("#code").inner_text()
    pick = "[...Array(60).keys()].map((id) => learnersSheet(`${id}`, '').code)"
    picked = page.frames[1].evaluate(pick)
    assert picked[12] == code and min(map(picked.count, picked)) >= 10 and len(set(picked)) == 3


def test_answers_that_do_not_fit_or_are_refused_are_never_lost_in_silence(page):
    problem_set = problemgen.generate(problems="triangle-sas", count=2, seed=1)
    right, course = key_answers(problem_set.sheets[0].problems[1]), Course(page, problem_set)
    frame = course.enter("7")
    frame.locator("#p2-a").fill(right[0])
    for part, count in {"p1-a": 150, "p1-b": 150, "p2-b": 200, "p2-c": 200}.items():
        frame.locator(f"#{part}").fill("°" * count)
    expect(frame.locator("#notice")).to_contain_text("no room for your answers to problem 2.")
    expect(frame.locator("#notice")).to_be_in_viewport()
    look(page, "scorm")
    assert course.leave()[0] == 20 and len(course.records["7"]["suspend_data"]) <= 4096

    frame = course.enter("7")
    expect(frame.locator("#notice")).to_contain_text("had no room for your answers to problem 2.")
    expect(frame.locator("#p1-b")).to_have_value("°" * 150)
    assert course.leave()[0] == 20

    course.records["7"]["suspend_data"] = course.records["7"]["suspend_data"][:50]
    frame = course.enter("7")
    expect(frame.locator("#notice")).to_contain_text("cannot read")
    page.evaluate("window.isDown = true")
    frame.locator("#p1-a").fill("1")
    expect(frame.locator("#notice")).to_contain_text("has not taken")


def test_without_an_lms_it_says_so_marks_and_stores_nothing(page):
    problem_set = problemgen.generate(problems="triangle-sas", seed=1)
    Course(page, problem_set)
    page.goto("http://127.0.0.1:8000/index.html")
    expect(page.locator("#notice")).to_contain_text("No learning platform was found")
    page.locator("#p1-a").fill(key_answers(problem_set.sheets[0].problems[0])[0])
    page.locator("[name=check]").click()
    expect(page.locator("#total")).to_have_text("2 out of 5")
    assert page.evaluate("localStorage.length") == 0


def test_the_command_writes_the_package_and_refuses_an_exam(cli, no_pdf):
    cli("generate", "--problem", "triangle-sas", "-o", "set")
    cli("generate", "--problem", "triangle-sas", "--exam", "-o", "exam")
    assert cli("export", "scorm", "set").status == 0
    assert zipfile.ZipFile("set/scorm.zip").namelist() == ["imsmanifest.xml", "index.html"]
    assert "holds the answers" in cli("export", "scorm", "exam").refusal
