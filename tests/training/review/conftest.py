import random

import pytest

from callcode.training.exports.records import Call

TEXTS = {
    "NOISE": ["loud music from the party", "stereo blasting all night", "loud party with a band"],
    "CRASH": ["two cars collided", "truck rear ended a sedan", "car crashed into a pole"],
    "THEFT": ["bicycle was stolen", "wallet stolen from a locker", "someone stole a laptop"],
    "ALARM": ["burglar alarm ringing", "audible alarm sounding", "motion alarm activated"],
}
PRIORITIES = {"CRASH": "1", "ALARM": "2", "THEFT": "3", "NOISE": "4"}


@pytest.fixture
def town_calls():
    """`town_calls(count)` gives rightly coded calls of an agency with no profile."""

    def make(count, first=0):
        draw, calls = random.Random(first), []
        for number in range(first, first + count):
            code = list(TEXTS)[number % len(TEXTS)]
            narrative = f"{draw.choice(TEXTS[code])} at {number} {draw.choice(['Elm', 'Oak', 'Fir'])} St"
            calls.append(Call(number + 2, f"t{number}", None, narrative, code, PRIORITIES[code]))
        return calls

    return make
