"""The transfer route, put together from a recipe's stages."""

from pathlib import Path
from typing import Any

from lexicons.languages import Language
from mt.pipeline.open_text import OpenText, Stages
from mt.recipes.recipe import Recipe
from mt.recipes.stages import METHODS, load_stage
from sublanguages.engine.lending import steering_of
from sublanguages.format.domain import Domain
from sublanguages.format.trees import taught_reanalysers
from transfer.terms.terminology import Terminology


def load_stages(recipe: Recipe, source: Language, target: Language) -> dict[str, list[Any]]:
    return {key: [load_stage(key, name, source, target) for name in recipe[key]] for key in METHODS}


def assemble_open_text(
    recipe: Recipe,
    loaded: dict[str, list[Any]],
    terminology: Terminology,
    domain: Domain | None = None,
    models: Path | None = None,
) -> OpenText:
    """A stage that has a method for the domain's words, its theta grids or the user's models is given them."""
    steering = steering_of(domain, terminology.source, terminology.target) if domain and domain.rules else None
    for stage in (stage for stages in loaded.values() for stage in stages):
        if hasattr(stage, "add_vocabulary"):
            stage.add_vocabulary(terminology)
        if steering and hasattr(stage, "add_steering"):
            stage.add_steering(steering)
        if domain and hasattr(stage, "add_grids"):
            for path in domain.grids:
                stage.add_grids(path)
        if models and hasattr(stage, "add_models"):
            stage.add_models(models)
    stages = Stages(
        normalisers=loaded["normalisers"],
        analyser=loaded["analyser"][0],
        reanalysers=[
            *loaded["reanalysers"],
            *(taught_reanalysers(domain, terminology.source.family) if domain else []),
        ],
        planners=[*loaded["planners"], *([steering] if steering else [])],
        transfer=loaded["transfer"][0],
        decoder=loaded["decoder"][0],
        finishers=dict(zip(recipe["finishers"], loaded["finishers"], strict=True)),
        glosser=loaded["glosser"][0],
    )
    return OpenText(stages, terminology)
