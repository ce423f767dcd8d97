"""Zips and messages as students' work arrives in them, and what the reader finds there."""

from email.message import EmailMessage
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from nairi.gear.handed_in.reader import FoundRecord, read_bytes


def zipped(files, method=ZIP_DEFLATED):
    buffer = BytesIO()
    with ZipFile(buffer, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def message(body="Here is my work.", attached=None, **options):
    mail = EmailMessage()
    mail["Subject"] = "nairi"
    mail.set_content(body, **options)
    for name, content in (attached or {}).items():
        mail.add_attachment(content, "application", "octet-stream", filename=name)
    return bytes(mail)


def found_in(content, name="a"):
    """Return each row's file, with the student's name or else the reason."""
    return [
        (
            each.file,
            each.sitting.task.student if isinstance(each, FoundRecord) else each.reason["en"],
        )
        for each in read_bytes(name, content)
    ]
