"""Which column of a roster holds what."""

import re
import unicodedata
from collections.abc import Sequence

from sandbox.text.tables import Row

LABELS = {
    "name": "Whole name",
    "given": "First name",
    "surname": "Surname",
    "student_id": "Student ID",
    "canvas_id": "Canvas ID",
    "login": "Login",
    "email": "Email",
    "section": "Section",
    "role": "Role",
}
NAMING = frozenset(("name", "given", "surname"))
_HEADINGS = {
    "name": "student, students, name, names, full name, student name, display name, sortable name, user, "
    "participant, learner, last first, name last first, last name first name, first name last name, "
    "first name surname, surname first name, user full name, vollständiger name, nom complet, étudiant, "
    "nombre completo, estudiante, alumno, nome completo, naam, фио, студент, 姓名, 学生, 氏名, 이름, 성명",
    "given": "first name, first names, first, given name, given names, forename, forenames, fname, vorname, "
    "prénom, nombre, nome, voornaam, förnamn, fornavn, imię, имя, 名",
    "surname": "last name, last, surname, family name, lname, nachname, nom, nom de famille, apellido, "
    "apellidos, cognome, sobrenome, achternaam, efternamn, etternavn, nazwisko, фамилия, 姓, 姓氏",
    "student_id": "sis user id, sis id, student sis id, id number, student number, student no, id no, "
    "student id number, university id, registration number, roll number, roll no, uin, emplid, "
    "matrikelnummer, id nummer, numéro d'identification, numéro étudiant, número de id, matricola, "
    "studentnummer, индивидуальный номер, 学号, 學號, 学籍番号, 학번",
    "canvas_id": "canvas id, canvas user id",
    "id": "id, student id, user id, sid",
    "login": "sis login id, login id, login, username, netid, anmeldename, nom d'utilisateur, "
    "nombre de usuario, логин, 用户名",
    "email": "email, mail, email address, student email, email adresse, adresse de courriel, courriel, "
    "correo, dirección de correo, correo electrónico, адрес электронной почты, 邮箱, 电子邮件地址",
    "section": "section, sections, section name, group, groups, class, tutorial, gruppe, gruppen, groupe, "
    "groupes, grupo, grupos, группа, группы, 班级",
    "role": "role, roles, rolle, rollen, rol",
}
_MAX_TITLE_ROWS = 15


def _key(heading: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFKD", heading.casefold()) if each.isalnum())


_FIELDS = {_key(each): field for field, headings in _HEADINGS.items() for each in headings.split(",")}


def _named(cells: Sequence[str]) -> list[str]:
    """The first column that a heading gives to each field has it."""
    found = [_FIELDS.get(_key(cell)) or _FIELDS.get(_key(re.sub(r"\(.*\)", "", cell)), "") for cell in cells]
    keys = [_key(cell) for cell in cells]
    # Canvas calls its own number for a student "ID", and the university's the "SIS" one.
    canvas = any("sis" in key and field for key, field in zip(keys, found, strict=True))
    if canvas or keys[:3] == ["student", "id", "section"]:
        renamed = {"id": "canvas_id"}
    else:
        renamed = {"id": "" if "student_id" in found else "student_id"}
    if "given" in found and "surname" not in found:
        renamed |= {"name": "surname"} if "name" in keys else {} if "name" in found else {"given": "name"}
    elif "surname" in found and not {"given", "name"} & {*found}:
        renamed["surname"] = "name"
    found = [renamed.get(field, field) for field in found]
    return [field if field not in found[:at] else "" for at, field in enumerate(found)]


def header_of(rows: Sequence[Row]) -> tuple[int, list[str]] | None:
    """The index of the row of headings, and each column's field. A title may look like one heading."""
    named = [(at, _named(cells)) for at, (_, cells) in enumerate(rows[:_MAX_TITLE_ROWS])]
    headers = [(at, fields) for at, fields in named if {*fields} - {"", "section", "role"}]
    return max(headers, key=lambda header: sum(map(bool, header[1])), default=None)


def guessed(rows: Sequence[Row], width: int) -> list[str]:
    """Each column's field by what it holds, where there are no headings."""
    fields = []
    for at in range(width):
        cells = [row[at] for _, row in rows if at < len(row) and row[at]]
        counting = len(cells) > 1 and [cell.rstrip(".") for cell in cells] == [
            str(number) for number in range(1, len(cells) + 1)
        ]
        if not cells or counting:
            fields.append("")
        elif _most(cells, r"\S+@\S+"):
            fields.append("email")
        else:
            fields.append("student_id" if _most(cells, r"\S*\d\S*") else "name")
    words = [at for at, field in enumerate(fields) if field == "name"]
    if len(words) > 1 and _most([row[words[0]] for _, row in rows if words[0] < len(row)], r"[^\s,]+"):
        fields[words[0]], fields[words[1]] = "surname", "given"
    taken = {"name"} if "given" in fields else set()
    return [field if field not in (*fields[:at], *taken) else "" for at, field in enumerate(fields)]


def _most(cells: Sequence[str], pattern: str) -> bool:
    return 2 * sum(bool(re.fullmatch(pattern, cell)) for cell in cells) > len(cells)
