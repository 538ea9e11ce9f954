from collections.abc import Iterable, Iterator

from whitenoise.storage import CompressedManifestStaticFilesStorage


class StaticStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    """Hashed, compressed files once `heatweb prepare` has collected them; the plain ones before that."""

    def stored_name(self, name: str) -> str:
        return str(super().stored_name(name)) if self.hashed_files else name

    def compress_files(self, paths: Iterable[str]) -> Iterator[tuple[str, str]]:
        """Pages name only hashed files, and those never change, so each is compressed once and not on every start."""
        hashed = set(self.hashed_files.values()).intersection(paths)
        yield from super().compress_files([name for name in hashed if not self._is_compressed(name)])

    def _is_compressed(self, name: str) -> bool:
        return bool(self.exists(f"{name}.gz") and self.size(f"{name}.gz"))
