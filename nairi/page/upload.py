"""The files of one drop on the teacher's room, as they come from the page a block at a time.

A course's zip may have hundreds of megabytes. In a single call it would be copied several times.
"""

from io import BytesIO

from nairi.gear.handed_in.marking import Intake
from nairi.gear.handed_in.parts import in_each_language
from nairi.gear.handed_in.reader import (
    Unreadable,
    is_refused_unread,
    read_file,
    too_deep_a_folder,
)
from nairi.text import limits
from nairi.text.words import phrase, say


class Upload:
    def __init__(self) -> None:
        self.intake = Intake()
        self._content = BytesIO()

    def receive(self, block: bytes, size: int) -> bool:
        """Take the next block of a file of `size` bytes, and return whether more is wanted."""
        content = self._content
        if content.tell() == 0 and len(block) < size:
            if is_refused_unread(block, size):
                content.write(block)
                return False
            # All the room is taken at once, since a buffer that grows is copied.
            content.seek(size - 1)
            content.write(b"\0")
            content.seek(0)
        content.write(block)
        return content.tell() < size

    def read(self, path: str, size: int | None) -> None:
        """Read the records in the file whose blocks were received, and add them to `intake`.

        `size` is None if the browser could not read the file.
        """
        content, self._content = self._content, BytesIO()
        content.seek(0)
        names = path.split("/")
        if len(names) > limits.FOLDER_DEPTH + 1:
            folder = too_deep_a_folder("/".join(names[: limits.FOLDER_DEPTH + 1]))
            self.intake.add([] if folder in self.intake.found else [folder])
        elif size is None:
            message = phrase("the browser could not read it; for a folder, try «Choose a folder»")
            reason = in_each_language(lambda: say(message))
            self.intake.add([Unreadable(path, reason)])
        else:
            self.intake.add(read_file(path, content, size))
