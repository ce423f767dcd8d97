"""Messages that were saved whole."""

from email import message_from_bytes, policy
from email.message import EmailMessage
from html import escape

import pytest

from nairi.text import limits
from tests.support.containers import found_in, message
from tests.support.students import handed_in

ANN, BORIS = handed_in(2, "Анна", count=14), handed_in(3, "Boris", count=2)
PHOTOGRAPH = b"\xff\xd8\xff" + bytes(2_100_000)


@pytest.mark.parametrize(
    "saved",
    [
        message(ANN.decode(), cte="quoted-printable"),
        message(ANN.decode(), cte="base64").replace(b"\n", b"\r\n"),
        b"From ann Mon Jan  1 10:00:00 2001\n" + message(ANN.decode(), cte="8bit"),
        message(escape(ANN.decode()).replace("\n", "<br>"), subtype="html"),
        message(ANN.decode(), {"work.txt": ANN}),
        message(ANN.decode()[:400], {"work.txt": ANN}),
        message(attached={"work.txt": ANN.decode().encode("utf-16")}),
        message(attached={"work.txt": ANN, "sheet.pdf": b"%PDF-1.4 nairi"}),
        message(attached={"photo.jpg": PHOTOGRAPH, "work.txt": ANN}),
    ],
    ids=range(9),
)
def test_the_record_is_found_once(saved):
    assert found_in(saved) == [("a", "Анна")]


def test_messages_that_were_forwarded_together_or_saved_in_one_mailbox():
    both = [message(ANN.decode()), message(attached={"work.txt": BORIS})]
    forwarded = EmailMessage()
    for each in both:
        forwarded.add_attachment(message_from_bytes(each, policy=policy.default))
    assert found_in(bytes(forwarded)) == [("a", "Анна"), ("a", "Boris")]
    mailbox = b"".join(b"From - Mon Jan  1 10:00:00 2001\n" + each + b"\n" for each in both)
    assert found_in(mailbox) == [("a/1", "Анна"), ("a/2", "Boris")]


def test_a_damaged_attachment_has_a_row_even_beside_a_sound_one():
    assert found_in(message(attached={"1.txt": ANN, "Борис.txt": BORIS[:-5]})) == [
        ("a", "Анна"),
        ("a/Борис.txt", "the record is damaged: it is cut short"),
    ]


def test_a_message_without_a_record_says_what_it_has():
    assert found_in(message()) == [("a", "this message holds no record")]
    assert found_in(message(BORIS[:-5].decode(), {"1.jpg": PHOTOGRAPH})) == [
        ("a", "the record is damaged: it is cut short"),
        ("a/1.jpg", "this is no record of the desk, but a picture"),
    ]


@pytest.mark.parametrize(
    ("saved", "reason"),
    [
        (b"Content-Type: message/rfc822\n\n" * 2000, "it is nested deeper than the limit of 20"),
        (b"Content-Type: multipart/mixed; boundary=b\n\n" + b"--b\n\na\n" * 2001, "2,000 files"),
        (message() + b"\n" * limits.MESSAGE_LINES, "more lines than the limit of 1,000,000"),
    ],
    ids=range(3),
)
def test_the_limits(saved, reason):
    [(_, given)] = found_in(saved)
    assert reason in given
