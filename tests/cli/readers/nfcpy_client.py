"""Takes nfcpy through some steps. Usage: nfcpy_client.py HOST:PORT STEP..."""

import os
import sys

import ndef
import nfc

KEY = b"a key of sixteen"
# On a busy machine, no server answers every READ within the 5 ms that nfcpy allows.
TRIES = 5


def find(reader):
    target = reader.sense(nfc.clf.RemoteTarget("106A"))
    return target and nfc.tag.activate(reader, target)


def take(step, tag):
    """Returns the line to print, which may be empty, or None if the step failed."""
    word, _, value = step.partition("=")
    if word == "name":
        return f"{type(tag).__name__} {tag.identifier.hex()}"
    if word == "protect":
        return str(tag.protect(KEY, read_protect=True, protect_from=4))
    if word == "authenticate":
        with_factory_key = tag.authenticate(b"")
        return f"{with_factory_key} {find(tag.clf).authenticate(KEY)}"
    if word == "pages":
        count = int(value)
        return b"".join(tag.read(page) for page in range(0, count, 4))[
            : 4 * count
        ].hex()
    if word == "fill":
        data = bytes.fromhex(value)
        for page, at in enumerate(range(0, len(data), 4), start=4):
            tag.write(page, data[at : at + 4])
        return ""
    if word == "die":
        os._exit(0)
    if tag.ndef is None:
        return None
    if word == "read":
        return str([record.iri for record in tag.ndef.records])
    if word == "format":
        return "" if tag.format(wipe=0) else None
    tag.ndef.records = [ndef.UriRecord(value)]
    return ""


def main(address, *steps):
    with nfc.ContactlessFrontend(f"udp:{address}") as reader:
        for step in steps:
            for _ in range(TRIES):
                tag = find(reader)
                try:
                    line = take(step, tag) if tag else None
                except nfc.tag.TagCommandError:
                    continue
                if line is not None:
                    break
            else:
                sys.exit(f"{step} failed")
            if line:
                print(line, flush=True)


main(*sys.argv[1:])
