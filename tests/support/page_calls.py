"""Call the page's Python side as its worker does."""

import json

from nairi.page import engine


def call(name, *arguments, language="en"):
    reply = json.loads(engine.call(json.dumps([language, name, arguments])))
    return reply.get("error") or reply["result"]


def work(listing, **parts):
    return {"name": "a", "listing": listing, "notes": "", "data": "", "transcript": ""} | parts


END = {"kind": "end"}
