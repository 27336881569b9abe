"""Fine-tune the base encoder on the starter corpus. `make encoder` runs this; it needs the `train` extra.

    python -m callcode.training.starter.encoder.fine_tune WORK_FOLDER [--out FILE] [--threads N]

A run that is stopped goes on from the last checkpoint in WORK_FOLDER.
"""

import argparse
import time
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import torch
from tokenizers import Tokenizer
from transformers import BertModel

from callcode.model.scoring.encoder_text import WINDOW, token_ids
from callcode.model.scoring.encoder_weights import SHIPPED, EncoderWeights
from callcode.model.scoring.outputs import OutputMap, output_groups, output_names
from callcode.rules.reading import read
from callcode.rules.text.framing import current_framing
from callcode.rules.vocabulary import natures
from callcode.training.starter.encoder.base_model import BASE
from callcode.training.starter.examples import CorpusLine, label_matrix, read_corpus, read_phrases
from callcode.training.starter.noise import Noise


class Round(NamedTuple):
    """One rise and fall of the learning rate. `passes` is how often it sees each line, by voice."""

    layer_rate: float
    usual_passes: float
    passes: Mapping[str, float]


_HARDEST = ("borderline-notes", "borderline-summaries", "callers-transcribed", "long-recordings", "oblique")
# The first round learns the natures, and the second the lines between them. The large voices repeat
# themselves most, so they get the fewest passes.
ROUNDS = (
    Round(
        layer_rate=1.8e-4,
        usual_passes=2,
        passes={"cad-notes": 1.2, "callers": 1.2, "log-prose": 1, "phrases": 0.6}
        | {"spanish": 1.5, "transcripts": 1.5}
        | dict.fromkeys(_HARDEST, 0),
    ),
    Round(
        layer_rate=1.4e-4,
        usual_passes=1,
        passes={"cad-notes": 0.7, "callers": 0.5, "log-prose": 0.5, "phrases": 0.6}
        | {"summaries": 1.5, "transcripts": 0.6}
        | dict.fromkeys(_HARDEST, 2),
    ),
)
FROZEN_LAYERS = 4
BATCH = 32
HEAD_RATE, OFFSET_RATE, WARM_UP = 2e-3, 2e-2, 0.05
FACT_WEIGHT, SMOOTHING, TOKEN_DROPOUT = 0.35, 0.05, 0.04
_CENTROID_LINES, _CENTROID_SCALE = 8, 8.0
_SHORTEST_ROW = 48
_CHECKPOINT_EVERY = 100


class Sample(NamedTuple):
    tokens: list[int]
    labels: list[int]


class Classifier(torch.nn.Module):
    """Scores from the mean of the last layer. A fact's scores also get an offset for the nature."""

    def __init__(self) -> None:
        super().__init__()
        self.bert = BertModel.from_pretrained(
            BASE.name, add_pooling_layer=False, hidden_dropout_prob=0.0, attention_probs_dropout_prob=0.0
        )
        for frozen in (self.bert.embeddings, *self.bert.encoder.layer[:FROZEN_LAYERS]):
            frozen.requires_grad_(False)
        self.head = torch.nn.Linear(self.bert.config.hidden_size, len(output_names()))
        self.nature_offsets = torch.nn.Parameter(torch.zeros(len(natures()), len(output_names())))
        self.centre = torch.nn.Parameter(torch.zeros(self.bert.config.hidden_size), requires_grad=False)

    def embed(self, texts: Sequence[list[int]]) -> torch.Tensor:
        """Texts share rows, masked from each other, because padding would double the work."""
        width = max(_SHORTEST_ROW, *map(len, texts))
        rows: list[list[tuple[int, int, int]]] = []
        for owner, tokens in sorted(enumerate(texts), key=lambda pair: -len(pair[1])):
            row = next((row for row in rows if len(row) + len(tokens) <= width), None)
            if row is None:
                rows.append(row := [])
            row += [(token, position, owner) for position, token in enumerate(tokens)]
        packed = torch.tensor([row + [(0, 0, -1)] * (width - len(row)) for row in rows])
        ids, positions, owners = packed.unbind(-1)
        states = self.bert.embeddings(ids, torch.zeros_like(ids), positions)
        mask = (owners[:, None, :, None] != owners[:, None, None, :]) * -1e9
        states = self.bert.encoder(states, attention_mask=mask).last_hidden_state
        members = (owners.flatten() == torch.arange(len(texts))[:, None]).float()
        return members @ states.flatten(0, 1) / members.sum(1, keepdim=True) - self.centre

    def loss(self, batch: Sequence[Sample]) -> torch.Tensor:
        labels = torch.tensor([sample.labels for sample in batch])
        scores = self.head(self.embed([sample.tokens for sample in batch]))
        nature, *facts = output_groups()
        cross_entropy = torch.nn.functional.cross_entropy
        total = cross_entropy(scores[:, nature], labels[:, 0], label_smoothing=SMOOTHING, reduction="sum")
        scores = scores + self.nature_offsets[labels[:, 0]]
        for column, group in enumerate(facts, 1):
            targets = (labels[:, column] - group.start).clamp(min=-1)
            total += FACT_WEIGHT * cross_entropy(scores[:, group], targets, ignore_index=-1, reduction="sum")
        return total / len(batch)

    @torch.no_grad()
    def start_from(self, weights: EncoderWeights) -> None:
        for name, parameter in self.bert.named_parameters():
            parameter.copy_(torch.tensor(weights.trained(name, parameter.detach().numpy())))
        outputs, heads = OutputMap(weights.outputs), weights.arrays
        self.centre.copy_(torch.tensor(heads["head.centre"]))
        self.head.weight.copy_(torch.tensor(outputs.weights(heads["head.weights"]).T))
        self.head.bias.copy_(torch.tensor(outputs.bias(heads["head.bias"])))
        offsets = outputs.nature_offsets(heads["head.nature_offsets"])
        self.nature_offsets[:, len(natures()) :] = torch.tensor(offsets)

    @torch.no_grad()
    def start_heads(self, samples: Sequence[Sample]) -> None:
        """A nature starts at the centre of a few of its lines, and a fact at its rate in each nature."""
        by_nature: dict[int, list[list[int]]] = defaultdict(list)
        counts = torch.zeros_like(self.nature_offsets)
        for tokens, (nature, *values) in samples:
            counts[nature, [value for value in values if value >= 0]] += 1
            if len(tokens) < _SHORTEST_ROW // 2:
                by_nature[nature].append(tokens)
        centroids = torch.stack(
            [self.embed(by_nature[nature][:_CENTROID_LINES]).mean(0) for nature in range(len(natures()))]
        )
        self.centre += centroids.mean(0)
        self.head.weight.zero_()
        self.head.bias.zero_()
        directions = torch.nn.functional.normalize(centroids - self.centre)
        self.head.weight[: len(natures())] = directions * _CENTROID_SCALE
        for group in output_groups()[1:]:
            overall = (counts[:, group].sum(0) + 1) / (counts[:, group].sum() + 1)
            self.head.bias[group] = overall.log()
            self.nature_offsets[:, group] = (counts[:, group] / overall + 5).log()
            self.nature_offsets[:, group] -= self.nature_offsets[:, group].mean(1, keepdim=True)


def _schedule(number: int) -> list[CorpusLine]:
    """Every line that a round will see, in order. A line's repeats fall in different parts of it."""
    random, timed, plan = Random(number), [], ROUNDS[number]
    for line in [*read_corpus(), *read_phrases()]:
        count = int(plan.passes.get(line.voice, plan.usual_passes) + random.random())
        timed += [((repeat + random.random()) / count, line) for repeat in range(count)]
    return Noise(seed=number + 1).vary([line for _, line in sorted(timed, key=lambda pair: pair[0])])


def _samples(number: int) -> list[Sample]:
    tokenizer, lines, random = Tokenizer.from_pretrained(BASE.name), _schedule(number), Random(number)
    tokenizer.no_padding()
    tokenizer.no_truncation()
    first, last = tokenizer.encode("").ids
    samples = []
    for line, labels in zip(lines, label_matrix(lines).tolist(), strict=True):
        tokens = token_ids(tokenizer, current_framing().remove(read(line.narrative)))[:WINDOW]
        # A short line may have no word to spare.
        kept = [token for token in tokens if len(tokens) < 10 or random.random() > TOKEN_DROPOUT]
        samples.append(Sample([first, *kept, last], labels))
    return samples


def _trained(model: Classifier) -> EncoderWeights:
    original = Classifier().bert.state_dict()
    changes = {name: new - original[name] for name, new in model.bert.named_parameters() if new.requires_grad}
    changes |= {
        "head.centre": model.centre,
        "head.weights": model.head.weight.T,
        "head.bias": model.head.bias,
        "head.nature_offsets": model.nature_offsets,
    }
    arrays = {name: tensor.detach().numpy() for name, tensor in changes.items()}
    return EncoderWeights.from_changes(BASE.name, output_names(), arrays)


def _train_round(number: int, folder: Path, earlier: EncoderWeights | None) -> EncoderWeights:
    """Each checkpoint also leaves the weights so far in `folder`, as latest.safetensors."""
    torch.manual_seed(0)
    model, checkpoint = Classifier(), folder / f"checkpoint-{number + 1}.pt"
    groups: list[dict[str, Any]] = [
        {
            "params": [p for p in model.bert.parameters() if p.requires_grad],
            "peak": ROUNDS[number].layer_rate,
        },
        {"params": model.head.parameters(), "peak": HEAD_RATE},
        {"params": [model.nature_offsets], "peak": OFFSET_RATE},
    ]
    optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.0, fused=True)
    if checkpoint.exists():
        saved = torch.load(checkpoint, weights_only=True)
        model.load_state_dict(saved["model"])
        optimiser.load_state_dict(saved["optimiser"])
        samples, done = [Sample(*sample) for sample in saved["samples"]], saved["step"]
    else:
        samples, done = _samples(number), 0
        if earlier:
            model.start_from(earlier)
        else:
            model.start_heads(samples)
    steps, losses, start = len(samples) // BATCH, [], time.monotonic()
    print(f"{steps:,} steps over {sum(len(sample.tokens) for sample in samples):,} tokens", flush=True)
    for step in range(done + 1, steps + 1):
        for group in optimiser.param_groups:
            group["lr"] = group["peak"] * min(step / steps / WARM_UP, (1 - step / steps) / (1 - WARM_UP))
        loss = model.loss(samples[(step - 1) * BATCH : step * BATCH])
        torch.autograd.backward(loss)
        torch.nn.utils.clip_grad_norm_(model.bert.parameters(), 1.0)
        optimiser.step()
        optimiser.zero_grad()
        losses.append(loss.item())
        if step % _CHECKPOINT_EVERY == 0:
            state = {"model": model.state_dict(), "optimiser": optimiser.state_dict(), "step": step}
            torch.save({**state, "samples": list(map(tuple, samples))}, draft := folder / "draft.pt")
            draft.replace(checkpoint)
            (folder / "latest.safetensors").write_bytes(_trained(model).to_bytes())
            minutes = (time.monotonic() - start) / 60
            print(f"step {step:,}: loss {sum(losses) / len(losses):.3f}, {minutes:.1f} min", flush=True)
            losses.clear()
    return _trained(model)


def fine_tune(folder: Path) -> bytes:
    """The file of weights after the last round. A round whose file is in `folder` is not run again."""
    earlier = None
    for number in range(len(ROUNDS)):
        if not (file := folder / f"round-{number + 1}.safetensors").exists():
            file.write_bytes(_train_round(number, folder, earlier).to_bytes())
        earlier = EncoderWeights.read(file)
    return file.read_bytes()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--out", type=Path, default=SHIPPED)
    parser.add_argument("--threads", type=int, default=torch.get_num_threads())
    options = parser.parse_args()
    torch.set_num_threads(options.threads)
    options.folder.mkdir(parents=True, exist_ok=True)
    options.out.write_bytes(fine_tune(options.folder))


if __name__ == "__main__":
    main()
