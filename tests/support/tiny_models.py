"""Real CTranslate2 models, with weights set so that they translate token for token by a small dictionary.

The decoder attends to the source position that matches its own, after a fixed number of opening tokens, and stops
when it copies an end mark. So a model that is given the wrong language tokens or end marks visibly fails.
"""

import io
import json
import string
import zipfile

import numpy as np
import sentencepiece
from ctranslate2.specs import TransformerSpec

_POSITIONS = 140
_SHARPNESS = 10.0
_CHARACTERS = string.ascii_letters + string.digits + ".,;:!?[]()\"'-"


def sentencepiece_model(words):
    """Each word is one piece, and anything else goes letter by letter."""
    model = io.BytesIO()
    sentencepiece.SentencePieceTrainer.train(
        sentence_iterator=iter([_CHARACTERS]),
        model_writer=model,
        model_type="char",
        character_coverage=1.0,
        user_defined_symbols=list(words),
        num_threads=1,
        minloglevel=2,
    )
    return model.getvalue()


def write_network(folder, dictionary, tokens=(), skipped=0, **config):
    """`skipped` is how many more opening tokens the source has than the target."""
    vocabulary = ["<unk>", "<s>", "</s>", "<pad>", "▁", *_CHARACTERS, *dictionary, *dictionary.values(), *tokens]
    vocabulary = list(dict.fromkeys(vocabulary))
    size = len(vocabulary)
    width = size + _POSITIONS
    identity = np.eye(width, dtype=np.float32)
    words, places = identity[:size], identity[size:]

    spec = TransformerSpec.from_config(1, 1)
    for stack in (spec.encoder, spec.decoder):
        layer = stack.layer[0]
        stack.scale_embeddings = False
        stack.position_encodings.encodings = places
        attentions = [layer.self_attention, *([layer.attention] if stack is spec.decoder else [])]
        for norm in (stack.layer_norm, layer.ffn.layer_norm, *(each.layer_norm for each in attentions)):
            norm.gamma, norm.beta = np.ones(width, np.float32), np.zeros(width, np.float32)
        layer.self_attention.linear[0].weight = np.zeros((3 * width, width), np.float32)
        for silent in (layer.self_attention.linear[1], layer.ffn.linear_0, layer.ffn.linear_1):
            silent.weight = 0 * identity
    spec.encoder.embeddings[0].weight = words
    spec.decoder.embeddings.weight = 0 * words
    query, keys_and_values, output = spec.decoder.layer[0].attention.linear
    query.weight = _SHARPNESS * np.roll(places.T @ places, skipped, axis=0)
    keys_and_values.weight = np.vstack([places.T @ places, words.T @ words])
    output.weight = identity
    projection = 0 * words
    for number, token in enumerate(vocabulary):
        projection[vocabulary.index(dictionary.get(token, token)), number] = _SHARPNESS
    spec.decoder.projection.weight = projection

    spec.register_source_vocabulary(vocabulary)
    spec.register_target_vocabulary(vocabulary)
    for name, value in config.items():
        setattr(spec.config, name, value)
    spec.validate()
    spec.optimize()
    folder.mkdir(parents=True)
    spec.save(str(folder))


def write_model(folder, dictionary, tokenisers, files=None, network="", **options):
    """`dictionary` is by piece, as in {"▁cat": "▁Katze"}."""
    write_network(folder / network, dictionary, **options)
    for name in tokenisers:
        (folder / name).write_bytes(sentencepiece_model(dict.fromkeys([*dictionary, *dictionary.values()])))
    for name, content in (files or {}).items():
        (folder / name).write_text(content if isinstance(content, str) else json.dumps(content), encoding="utf-8")
    return folder


def argos(folder, dictionary, source="en", target="de"):
    files = {"metadata.json": {"from_code": source, "to_code": target}}
    return write_model(folder, dictionary, ["sentencepiece.model"], files, "model", add_source_eos=True)


def packed(folder):
    path = folder.with_suffix(".argosmodel")
    with zipfile.ZipFile(path, "w") as archive:
        for file in folder.rglob("*"):
            archive.write(file, file.relative_to(folder.parent))
    return path


def pieces(**words):
    return {f"▁{word}": f"▁{translation}" for word, translation in words.items()}
