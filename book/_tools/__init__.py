"""Commands that make the site, the course kit and the PDF from the chapters."""

import sys
from typing import Any

#: For each kernel of the build and of the check: no progress bars, and one thread for
#: linear algebra, whose idle threads spin at the cost of the notebook next door.
KERNEL_SETTINGS = {"IET_PROGRESS": "0", "OPENBLAS_NUM_THREADS": "1"}
#: Importing, compiling and drawing make many small objects, and few are garbage.
COLLECT_SELDOM = "__import__('gc').set_threshold(100_000)"

# Where this package is installed, jsonschema, and so nbformat, takes seconds to import.
# It checks a format that notebooks do not use. None makes its import fail at once.
_modules: dict[str, Any] = sys.modules
_modules.setdefault("rfc3987_syntax", None)
