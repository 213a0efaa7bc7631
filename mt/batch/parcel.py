"""A run's settings with the folders that they name, for a worker that cannot see this machine's files."""

from dataclasses import dataclass, replace
from pathlib import Path

from mt.recipes.settings import Settings
from sublanguages.format.catalogue import find_domain, shipped_domains
from sublanguages.format.manifest import load_manifest
from sublanguages.format.packing import Files, packed, unpack

_MODELS = "models"
_NEURAL = "neural"


@dataclass(frozen=True)
class Parcel:
    settings: Settings
    """Without its paths. The glossary and memory are in it already."""
    files: Files
    domain: str
    """A shipped name, or a folder among the files."""

    @classmethod
    def of(cls, settings: Settings) -> "Parcel":
        shipped = {folder.resolve(): name for name, folder in shipped_domains().items()}
        files = (
            {f"{_MODELS}/{path.name}": path.read_bytes() for path in settings.models.glob("*.npz")}
            if settings.models
            else {}
        )
        if settings.neural:
            files |= {f"{_NEURAL}/{name}": settings.neural.files.read(name) for name in settings.neural.needed_files()}
        domain = ""
        for layer, folder in enumerate(reversed(load_manifest(settings.domain).folders if settings.domain else [])):
            if not (name := shipped.get(folder.resolve())):
                name, parent = f"{layer}/{folder.name}", f"../../{domain}" if "/" in domain else domain
                files |= {f"{name}/{path}": content for path, content in packed(folder, parent).items()}
            domain = name
        return cls(replace(settings, domain=None, models=Path(_MODELS) if settings.models else None), files, domain)

    def opened(self, folder: Path) -> Settings:
        unpack(self.files, folder)
        domain = find_domain(self.domain, beside=folder) if self.domain else None
        models = folder / _MODELS if self.settings.models else None
        neural = self.settings.neural.moved_to(folder / _NEURAL) if self.settings.neural else None
        return replace(self.settings, domain=domain, models=models, neural=neural)
