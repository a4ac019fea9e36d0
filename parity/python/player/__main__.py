"""A play per line in, a recording per line out. `src/protocol.ts` is the other end."""

import json
import os
import signal
import sys
import traceback
from typing import Any

from player.performance import Performance
from player.routines import load_adapters

REPLY_MARK = "@reply "
TIME_LIMIT_S = 170


def reply(recording: dict[str, Any]) -> None:
    print(REPLY_MARK + json.dumps(recording), flush=True)


def revive(fields: dict[str, Any]) -> Any:
    return float(fields["$number"]) if "$number" in fields else fields


def main() -> None:
    adapters = load_adapters()
    for line in iter(sys.stdin.readline, ""):
        play = json.loads(line, object_hook=revive)
        # CSPICE cannot be returned to its first state, so each play gets a new process.
        child = os.fork()
        if child == 0:
            signal.alarm(TIME_LIMIT_S)
            try:
                reply({"outcomes": Performance(play, adapters).run()})
            except Exception:
                reply({"aborted": traceback.format_exc()})
            os._exit(0)
        _, status = os.waitpid(child, 0)
        if status != 0:
            reply({"aborted": f"its process ended ({os.waitstatus_to_exitcode(status)})"})


main()
