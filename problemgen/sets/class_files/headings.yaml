# What the columns and rows of class lists and answer files are called. Entries are separated by
# commas. Case and punctuation do not count, nor do accents in an entry of five letters or more.
# A heading that is not here is judged by the cells below it. The translations are model-written.

# These win over any other name column. A name seeds its sheet, so the choice must not change.
first_choice: >-
  ((your|student'?s?|pupil'?s?|full) ){0,2}(student|pupil|name)\d?|what is your (full )?name|first
  name|given name|forename|last name|surname|family name

columns:
  # Beside a column of surnames it holds given names, and the other way round.
  whole: >-
    name, names, student, students, pupil, pupils, participant, participants, learner, learners,
    candidate, candidates, member, members, display name, sortable name, class list, roster, nombre,
    nombres, alumno, alumna, alumnos, alumnas, alumno/a, estudiante, estudiantes, participante,
    participantes, nome, nomes, aluno, aluna, alunos, aluno(a), estudante, estudantes, nom, noms,
    élève, élèves, étudiant, étudiants, étudiant(e), alumne, namen, schüler, schülerin, schüler/in,
    schüler/innen, teilnehmer, teilnehmer/in, studierende, naam, leerling, leerlingen, nomi,
    nominativo, studente, studenti, alunno, alunni, namn, navn, nafn, elev, elever, nimi, oppilas,
    oppilaat, opiskelija, õpilane, uczeń, uczniowie, žák, žáci, žiak, név, tanuló, diák, nume,
    elevi, učenik, učenici, dijak, mokinys, skolēns, isim, öğrenci, öğrenciler, şagird, фио, ф.и.,
    ф.и.о., піб, пиб, ученик, ученики, ученица, учащийся, учащиеся, студент, студенты, участник,
    участники, обучающийся, учень, учні, учасник, вучань, ученици, оқушы, аты-жөні, fish, fio,
    o'quvchi, ονοματεπώνυμο, μαθητής, μαθητές, שם, שם מלא, תלמיד, תלמידים, שם התלמיד, الاسم, اسم,
    الاسم الكامل, الاسم الثلاثي, اسم الطالب, الطالب, الطلاب, نام, دانش‌آموز, دانش‌آموزان, नाम,
    पूरा नाम, छात्र, विद्यार्थी, नाव, নাম, শিক্ষার্থী, பெயர், పేరు, ಹೆಸರು, പേര്, નામ, ਨਾਮ, නම, ชื่อ,
    ชื่อ-นามสกุล, ชื่อ-สกุล, นักเรียน, họ và tên, họ tên, học sinh, nama, siswa, murid, peserta,
    pangalan, jina, majina, mwanafunzi, 姓名, 名字, 学生, 學生, 学生姓名, 學生姓名, 氏名, 名前, お名前, 生徒, 生徒名, 이름, 성명,
    학생, სახელი, მოსწავლე, անուն, աշակերտ, нэр, сурагч, ስም, ឈ្មោះ, အမည်, numele, elevului, elevilor,
    ucznia, uczniów, uczestnika, tanulók, öğrencinin, isminiz, ονόματα, μαθητή, μαθητών, учеников,
    учащихся, участников, студентов, учнів, أسماء, اسمك, الطالبة, الطالبات, اسامی,
    نام و نام خانوادگی, छात्रा, छात्रों, विद्यार्थियों, শিক্ষার্থীর, শিক্ষার্থীদের, ছাত্রের,
    ছাত্রছাত্রীর, รายชื่อ, họ và tên học sinh, họ tên học sinh, danh sách học sinh,
    họ và tên thí sinh, wanafunzi, schülername, tên học sinh, tên thí sinh, список класу,
    список класса, schülerliste, namensliste, klassenliste, teilnehmerliste, 名单, 名單, 名簿, 考生, 选手,
    参加者, 명단, 성함, 참가자
  first: >-
    first name, first names, first, given name, given names, forename, forenames, vorname, vornamen,
    prénom, prénoms, primeiro nome, nome próprio, nombre(s), voornaam, förnamn, fornavn, etunimi,
    eesnimi, imię, imiona, jméno, křestní jméno, meno, krstné meno, keresztnév, utónév, prenume,
    ime, vardas, vārds, emri, ad, adı, ism, ismi, имя, ім'я, імя, име, аты, όνομα, שם פרטי,
    الاسم الأول, पहला नाम, प्रथम नाम, tên, nama depan, 名, prenumele, adınız, nombre de pila
  last: >-
    last name, last, surname, surnames, family name, nachname, familienname, nom de famille,
    apellido, apellidos, apellido(s), primer apellido, apellido paterno, cognom, cognoms, sobrenome,
    apelido, último nome, cognome, achternaam, efternamn, etternavn, efternavn, sukunimi,
    perekonnanimi, nazwisko, příjmení, priezvisko, nume de familie, prezime, priimek, pavardė,
    uzvārds, mbiemri, soyad, soyadı, soyisim, επώνυμο, επίθετο, שם משפחה, اسم العائلة, الاسم الأخير,
    اللقب, نام خانوادگی, उपनाम, अंतिम नाम, นามสกุล, nama belakang, nama akhir, apelyido, გვარი,
    ազգանուն, soyadınız, numele de familie, สกุล
  second_last: segundo apellido, apellido materno
  # A surname of a language that may write it first, so that the columns keep their order.
  family: >-
    фамилия, прізвище, прозвішча, презиме, тегі, familiya, овог, vezetéknév, họ, họ đệm, họ lót, 姓,
    姓氏, 성, họ và tên đệm, họ và tên lót, họ và chữ lót, họ và đệm, họ tên đệm, 苗字
  patronymic: отчество, по батькові, імя па бацьку, бащино име, әкесінің аты, otasining ismi
  address: >-
    email, email address, mail, username, e-mail-adresse, adresse e-mail, adresse de courriel,
    adresse de messagerie, courriel, correo, correo electrónico, dirección de correo,
    dirección de correo electrónico, nombre de usuario, endereço de e-mail, nome de usuário,
    indirizzo email, nome utente, nom d'utilisateur, benutzername, nutzername, anmeldename,
    адрес электронной почты, электронная почта, почта, имя пользователя, логин
  code: code, sheet code, paper, variant, вариант, варіант, variante, wariant, código, код
  # Neither the student's name nor an answer.
  other: >-
    id, no, nr, n°, num, number, id number, user id, sis user id, sis login id, login, login id,
    roll no, roll number, integration id, root account, timestamp, date, start time,
    completion time, last modified time, score, total, total score, total points, grade,
    quiz feedback, grade posted time, asked, class, form, year, group, groups, section, house, role,
    roles, status, state, started, started on, completed, time taken, duration, institution,
    department, city, town, country, gender, sex, age, phone, notes, note, comment, comments,
    middle name, patronymic, nickname, language, klasse, gruppe, gruppen, classe, groupe, groupes,
    clase, curso, grupo, grupos, sección, turma, gruppo, klas, groep, klasa, grupa, třída, osztály,
    clasa, sınıf, luokka, ryhmä, класс, клас, группа, группы, група, город, номер, № п/п, τάξη,
    τμήμα, כיתה, الصف, کلاس, कक्षा, ชั้น, lớp, stt, kelas, 班级, 班級, 学号, 學號, 序号, クラス, 組, 番号, 出席番号,
    ふりがな, フリガナ, 반, 번호, 학번, sis id, section id, section sis id, submitted, attempt, n correct,
    n incorrect, ردیف, เลขที่, คำนำหน้า, ชื่อเล่น, 性别, 性別

# Words that leave a heading's meaning as it is.
fillers: >-
  your, student, students, pupil, pupils, full, legal, complete, what, is, the, of, and, please,
  enter, write, type, y, e, et, und, en, og, och, ja, i, a, ve, ir, un, și, és, dan, и, та, και, و,
  tu, su, seu, teu, o, del, de, do, da, di, du, l, completo, completa, completos, complet, votre,
  ton, dein, ihr, vollständiger, voller, volledige, tuo, il, koko, teljes, lengkap, kamili, alumno,
  aluno, estudiante, estudante, lélève, öğrenci, siswa, ваше, ваша, ваши, твоё, полное, полностью,
  ученика, участника, учащегося, студента, учня, введите, укажите, list, lista, liste, listado,
  daftar, des, los, las, la, dos, der, şi, didik, neve, listesi, anda, список, ваш, قائمة, لیست,
  شما, का, की, के, आपका, अपना, पूरा, তোমার, আপনার, পুরো, და, և, ของ, และ, 的, 你, 您, の, あなた, 의

# Fillers that make a heading of other fillers, as in "Student list".
lists: list, lista, liste, listado, listesi, daftar, список

# Words that make a heading about someone or something else.
not_the_student: >-
  parent, parents, guardian, mother, mothers, father, fathers, teacher, teachers, tutor, coach,
  partner, partners, contact, school, team, club, course, file, star, checked, marked, lehrer,
  eltern, schule, profesor, professor, professeur, escuela, colegio, escola, école, equipo, учитель,
  учителя, родитель, родителя, преподаватель, преподавателя, руководитель, школа, школы, команда,
  schools, mentor, supervisor, advisor, profesora, profesores, docente, maestro, maestra, padre,
  madre, apoderado, acudiente, professora, responsável, établissement, lycée, collège, enseignant,
  scuola, genitore, insegnante, szkoła, szkoły, nauczyciel, nauczyciela, opiekun, opiekuna, rodzica,
  școala, școlii, profesorului, îndrumător, okul, okulu, okulun, okulunuz, okulunuzun, velinin,
  sekolah, pembina, школи, вчитель, вчителя, керівник, батьків, σχολείο, σχολείου, πατέρα, μητέρας,
  καθηγητής, καθηγητή, مدرسه, المدرسة, المعلم, الأب, معلم, دبیر, پدر, पिता, माता, अभिभावक, পিতার,
  মাতার, বাবার

# The same, inside a longer word.
not_the_student_within: >-
  schulname, lehrkraft, lehrername, öğretmen, विद्यालय, स्कूल, शिक्षक, अध्यापक, বিদ্যালয়,
  স্কুল, শিক্ষক, অভিভাবক, โรงเรียน, คุณครู, ชื่อครู, ผู้ปกครอง, 学校, 學校, 教师, 教師, 老师, 老師, 家长, 家長,
  保護者, 担任, 학교, 담임, 교사, 선생님, 보호자

# In place of a name.
anonymous: >-
  anonymous, anonym, anonyme, anónimo, anônimo, anonimo, anoniem, anonim, anonimowy, anonymní,
  анонимный, анонимно, анонім, 匿名, 익명

# In the name column of a row that a gradebook adds.
summary_rows: >-
  points possible, points, date, due date, total, average, class average, overall average,
  group average, mean, median, max points, mögliche punkte, punkte, datum, gesamtdurchschnitt,
  gruppendurchschnitt, kursdurchschnitt, klassendurchschnitt, durchschnitt, puntos posibles, puntos,
  fecha, promedio, promedio general, promedio de la clase, media de la clase, pontos possíveis,
  pontos, média geral, média da turma, points possibles, moyenne, moyenne globale,
  moyenne de la classe, punti possibili, punti, media generale, media della classe, возможные баллы,
  баллы, дата, итого, общее среднее, средний балл, summe, anzahl, totale, totaal, razem, celkem,
  összesen, toplam, jumlah, tổng cộng, всего, разом, всього, σύνολο, المجموع, جمع, कुल, মোট, รวม,
  合计, 合計, 总计, 합계

# Canvas's own student.
test_student: >-
  test student, estudiante de prueba, aluno de teste, aluno teste, testteilnehmer, teststudent,
  étudiant test, élève test, studente di prova, тестовый студент

# Before the number of a problem, as in "Question 2".
question: >-
  q, question, problem, p, no, task, exercise, part, frage, aufgabe, pregunta, problema, ejercicio,
  pergunta, questão, problème, exercice, domanda, vraag, opgave, pytanie, zadanie, soru, soal, câu,
  вопрос, задача, задание, питання, завдання, 问题, 問題, 問, 문제
response: >-
  response, answer, antwort, respuesta, resposta, réponse, risposta, antwoord, odpowiedź, odpověď,
  válasz, vastaus, svar, yanıt, cevap, ответ, відповідь, 回答, 解答, 答案, 답

# Other alphabets' letters for the parts a, b, c…
part_letters: абвгд, αβγδε, ابجد, אבגדה
