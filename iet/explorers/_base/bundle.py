"""Join JavaScript modules into one script that needs no server and no Node.

Browsers refuse to import modules from ``file://``, and anywidget takes a single text.
So each module becomes a function that returns its exports. Only two forms are known:
``import { a, b } from "./x.js";`` and ``export`` before a declaration.
"""

import json
import posixpath
import re
from pathlib import Path

WEB = Path(__file__).parents[1] / "web"

_IMPORT = re.compile(r'^import (\{[\w\s,]*\}) from "(\.[^"]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:function|class|const) (\w+))", re.MULTILINE)
_LEFT_OVER = re.compile(r"^(?:import|export)\b.*|</script.*|<!--.*", re.MULTILINE)


def read(name: str) -> str:
    """Return the text of a file in the folder ``web``."""
    return (WEB / name).read_text(encoding="utf-8")


def bundle(*names: str) -> str:
    """Return a script that defines ``modules[name]`` for these and all they import."""
    scripts: dict[str, str] = {}

    def include(name: str) -> None:
        def link(match: re.Match[str]) -> str:
            path = posixpath.join(posixpath.dirname(name), match[2])
            include(target := posixpath.normpath(path))
            return f'const {match[1]} = modules["{target}"];'

        if name in scripts:
            return
        source = _IMPORT.sub(link, read(name))
        exports = ", ".join(_EXPORT.findall(source))
        body = _EXPORT.sub("", source)
        if found := _LEFT_OVER.search(body):
            raise ValueError(
                f"Cannot bundle {found[0]!r} in {name}. Use named imports, and put "
                "`export` directly before `function`, `class` or `const`."
            )
        scripts[name] = (
            f'modules["{name}"] = (() => {{\n{body}\nreturn {{ {exports} }};\n}})();\n'
        )

    for name in names:
        include(name)
    return '"use strict";\nconst modules = {};\n' + "".join(scripts.values())


def literal(value: object) -> str:
    """Return JSON that is safe inside a ``<script>`` element."""
    text = json.dumps(value, separators=(",", ":"), allow_nan=False)
    return text.replace("<", "\\u003c")
