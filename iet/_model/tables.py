"""Results as tables, and files that are written whole or not at all."""

import csv
import errno
import os
import shutil
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, TypeAlias

from .._engine.words import Array

FilePath: TypeAlias = str | os.PathLike[str]
Columns: TypeAlias = dict[str, Array]

CHUNK = 100_000  # rows that are turned into Python objects at a time


def data_frame(columns: Columns) -> Any:
    """Return the columns as a DataFrame."""
    try:
        import pandas as pd
    except ImportError:
        raise ImportError(
            "to_pandas needs pandas: run `pip install pandas`, or use to_csv."
        ) from None
    return pd.DataFrame(columns)


def write_csv(path: FilePath, chunks: Iterable[Columns]) -> None:
    """Write a table that comes some rows at a time."""
    with replacing(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        for k, chunk in enumerate(chunks):
            if k == 0:
                writer.writerow(chunk)
            writer.writerows(zip(*(x.tolist() for x in chunk.values()), strict=True))


@contextmanager
def replacing(path: FilePath, mode: str, **options: Any) -> Iterator[IO[Any]]:
    """Open a file that takes the place of any earlier one only once it is complete."""
    target = Path(path).expanduser()
    if target.exists() and not target.is_file():  # such as a pipe
        with target.open(mode, **options) as file:
            yield file
        return
    target = target.resolve()
    draft = target.with_name(f".{uuid.uuid4().hex}.part")
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        with draft.open(mode, **options) as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:  # name the user's file, and not the draft
        raise OSError(error.errno, error.strerror, os.fspath(path)) from error
    finally:
        if draft.exists():
            draft.unlink()
