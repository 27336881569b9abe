import pytest

from callcode.rules.reading import read

WEAPON = {
    "yes": """
        man on the corner with a machete
        shots fired somewhere to the north
        she has taken out a razor
        I cannot believe he has a pistol
        no weapons other than a hammer
        the driver is not unarmed
        Weapons (Y/N): Y
        SUBJ W/GUN IN WAISTBAND
        knife-wielding male near the bus stop
        he has a gun.He is outside
        he ran inside;knife in hand
        MALE W/ A KNFIE
        armed with a 9mm
        carrying an AR-15 down the road
        he has a .38
        clerk robbed at gunpoint
        threatened the cashier with a screwdriver
        struck over the head with a beer bottle
        throwing rocks at pedestrians
        driver tried to run her over
        he pepper sprayed the guard
        my cousin got shot
        victim was stabbed twice
        GSW to the leg
        swinging a golf club at customers
        she refuses to put down the knife
        he won't let go of the pistol
        without warning he pulled a knife
        not only drunk but has a gun
        no injuries, male has a rifle
        no injuries, knife in hand
        NO INJ/KNIFE SEEN
        no one is hurt and he still has the gun
        doesn't have a gun, has a knife
        no weapons other than a knife
        no weapons except a machete
        I didn't know he had a gun
        no shirt, no shoes, carrying a sword
        male with no shirt holding a knife
        he is not calm and has a knife
        not breathing, gun next to him
        lives at No. 4 and has a shotgun
        Weapons: Yes
        WPNS: Y INJ: N
        Injuries: none Weapon: handgun
        Weapons? Yes, a handgun
        no weapons at first. update: he now has a knife
        hx of dv, today he has a gun
        stole her purse and pointed a gun at her
        does he have a gun yes he does
        is anyone with you no he shot her
        are you safe no he has a knife
        was it a fight no shot her in the back
        does he have a gun no a knife
        he stabbed him. update: no weapons seen
        no injuries\\nknife on his belt
        el hombre trae una pistola
        no, tiene un cuchillo
        lo apuñalaron
        ｋｎｉｆｅ in his hand
        has a g\u200bun
        🔪 he has a knife 🔪
        caller can't leave because he has a gun
        never seen him before, he has a gun
        no answer at the door, male inside with a rifle
        unknown male with a gun
        unk subj armed w/ knife
        Q: Any weapons? A: A knife.
        he didn't hesitate to pull a gun
        neighbor came out holding a baseball bat
        Weapons: bat
        KNIFE, UNK INJ
        KNIFE, NEG INJ
        not a toy gun, it is a real gun
        previous tenant with a knife
        ex with a history of dv holding a knife
        carrying a stolen handgun
        he told the clerk "I have a gun"
        stole a knife and threatened the guard with it
        he says he has no gun but rp saw one
    """,
    "no": """
        the gun was never shown
        Weapons seen (Y/N): N
        no weapons
        NO WPNS SEEN
        neg wpns
        negative on weapons
        denies any weapons
        weapons denied
        weapons were not seen
        no weapon was displayed
        Weapons: none
        WEAPONS - NONE
        WEAPONS-NONE
        wpns=no
        Weapons: N/A
        Weapons involved: No
        WEAPONS NO INJURIES YES
        Weapons:\\nNo
        weapons? no
        he is unarmed
        he isn't armed
        he doesn’t have a gun
        he doesnt have any weapons
        did not see a gun or a knife
        never saw a weapon
        nobody has a weapon
        neither party is armed
        neither a gun nor a knife was seen
        no drugs, alcohol or weapons
        no inj/wpns
        no injuries and no weapons
        no known weapons
        no sign of a weapon
        without any weapons
        zero weapons
        does not appear to be armed
        rp does not think he has a gun
        not armed with a knife
        no access to firearms
        does he have any weapons no he doesn't
        any weapons on him no ma'am
        Q: Is he armed? A: No
        male has a knife. CORRECTION: no knife, it is a phone
        no tiene armas
        NO WPNS/UNK INJ
        not currently armed
        no weapons yes he is drunk
        Weapon(s): none
        Weapons/Injuries: none
        no evidence that he has a weapon
        did he touch you no was a weapon seen no he just left
        sin armas
        no weapons but he is bleeding
        no guns or knives in the house
        (-) weapons
        no\u00a0weapons
    """,
    "possible": """
        poss gun
        possibly armed with a knife
        he might have a gun
        rp thinks he has a knife
        looked like a gun
        a weapon cannot be ruled out
        heard four gunshots
        shots fired, or it may be fireworks
        threatened to shoot the clerk
        kids with a water gun
        he had a gun but it turned out to be a toy
        broke the lock with a crowbar
        implied a gun
        hinted at it and implied a weapon (none seen)
        hitting a parked car with a stick
        not sure but he may be armed
        does he have a gun i think so
    """,
    "unknown": """
        unk wpns
        unknown if armed
        not sure if he has a gun
        doesn't know whether he is armed
        Weapons: unknown
        any weapons i don't know
        does he have a gun okay stay on the line
        nail gun taken from the truck
        handgun stolen from the glove box
        found a pistol in the bushes
        wants to turn in an old rifle
        he owns guns
        guns are locked in a safe
        history of carrying a knife
        known to carry a gun
        pulled a knife on her two years ago
        if he has a gun she will call back
        afraid he will get a gun
        a bat in the attic
        kids playing with a baseball bat
        fainted after a flu shot
        stabbing pain in her side
        big rig jack-knifed on the ramp
        alarm at the gun store
        stalled car on Rifle Range Rd
        passenger riding shotgun
        the alarm was armed at closing
        shooting hoops after hours
        it had begun at the Burgundy Inn
        he shot me a text
        a rash on his forearm
        should he come back with a gun, call again
        house burglarized, loss is a tv and two rifles
    """,
}
INJURY = {
    "yes": """
        she is bleeding from the head
        he is not breathing
        he isn't conscious
        the bleeding won't stop
        can't stop the bleeding
        no weapons, bleeding from the nose
        no weapons, victim injured
        driver not hurt, passenger has a broken arm
        Injuries: Yes
        Weapons: No Injuries: Yes
        Injuries: cut to the forehead
        INJ: MINOR
        INJ TC
        send an ambulance
        medics requested
        c/o neck pain
        male is unconcious
        is anyone hurt yes my friend
        do you need an ambulance yes please
        is he awake no he got stabbed
        is anyone hurt no wait he shot her
        no inj. update: driver now has chest pain
        not seriously hurt but has a black eye
        not seriously injured
        non-life-threatening injuries
        NO WPNS INJ TO HEAD
        no serious injuries, just bruises
        mi hijo está herido
        no respira
    """,
    "no": """
        no injuries
        NON-INJ TC
        non injury collision
        noninjury
        nobody was hurt
        no one is injured
        no-one hurt
        she wasn't hurt
        both drivers uninjured
        denies injury
        injuries: negative
        0 injuries
        no visible injuries
        no reports of injuries
        injuries were not reported
        no weapons or injuries
        has a knife but no injuries
        is anybody hurt no
        I'm fine, don't need an ambulance
        nadie está herido
        no hay heridos
        can they see you no are you hurt no
        not hurt or bleeding
    """,
    "possible": """
        poss inj
        he may be hurt
        blood in the stairwell
    """,
    "unknown": """
        arguing over their deceased father's truck
        unknown if anyone is hurt
        injuries unknown
        is anyone hurt no one is answering me
        is anyone hurt no i don't know
        declined medics
        is anyone hurt
        he is going to hurt someone
        someone could get hurt
        injured deer on the shoulder
        phone went dead
        her feelings were hurt
        they were shot at
        the car is insured
        passed out flyers
        ambulance blocking the driveway
        was stabbed years ago
    """,
}


def rows(table):
    lines = [(line.strip(), value) for value, text in table.items() for line in text.strip().splitlines()]
    return [(line.replace("\\n", "\n"), value) for line, value in lines]


def value_of(narrative, fact):
    finding = read(narrative).facts.get(fact)
    return finding.value if finding else "unknown"


@pytest.mark.parametrize(("narrative", "expected"), rows(WEAPON))
def test_weapon(narrative, expected):
    assert value_of(narrative, "weapon") == expected


@pytest.mark.parametrize(("narrative", "expected"), rows(INJURY))
def test_injury(narrative, expected):
    assert value_of(narrative, "injury") == expected


@pytest.mark.parametrize(
    ("narrative", "fact", "expected"),
    [
        ("pointed a revolver at the teller", "weapon_kind", "gun"),
        ("pointed a revolver at the teller", "weapon_use", "shown"),
        ("has a box cutter", "weapon_kind", "blade"),
        ("has a box cutter", "weapon_use", "carried"),
        ("hit him with a chair", "weapon_kind", "other"),
        ("hit him with a chair", "weapon_use", "used"),
        ("knocked out cold", "severity", "serious"),
        ("split lip, declined medics", "aid", "no"),
        ("broken wrist, treated at the ER yesterday", "aid", "no"),
        ("bleeding, refused medics. now wants an ambulance", "aid", "yes"),
    ],
)
def test_details(narrative, fact, expected):
    assert value_of(narrative, fact) == expected


@pytest.mark.parametrize(
    ("narrative", "fact"),
    [
        ("I'm not hurt but he is on the ground", "injury"),
        ("no gun", "weapon"),
        ("any weapons no well he has a pipe", "weapon"),
        ("are you hurt no my daughter is", "injury"),
        ("has a gun. update: no weapons", "weapon"),
        ("she is not bleeding", "injury"),
    ],
)
def test_a_partial_or_late_denial_does_not_bind(narrative, fact):
    finding = read(narrative).facts[fact]
    assert (finding.value, finding.binds) == ("no", False)


def test_a_weapon_does_not_bind_after_a_later_entry_takes_a_second_look():
    assert not read("21:20 MAN W/ RIFLE\n21:24 IT IS AN UMBRELLA").facts["weapon"].binds
    assert read("21:20 MAN W/ RIFLE\n21:24 NOW WALKING NORTH").facts["weapon"].binds


def test_shots_fired_states_a_gun_and_nothing_else():
    facts = read("shots fired").facts
    assert {name: (fact.value, fact.binds) for name, fact in facts.items()} == {
        "weapon": ("yes", True),
        "weapon_kind": ("gun", True),
    }
