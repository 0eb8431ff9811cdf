"""The scatter of a wall's capacity from uncertain strength, modulus and eccentricity."""

import math
import random
import statistics

import wythe

COUNT = 10_000
dice = random.Random(1)

strengths = [dice.lognormvariate(math.log(5.0), 0.15) for _ in range(COUNT)]
walls = {
    "strength [MPa]": strengths,
    "modulus [MPa]": [f * dice.lognormvariate(math.log(1000.0), 0.2) for f in strengths],
    "eccentricity [mm]": [dice.gauss(25.0, 5.0) for _ in range(COUNT)],
}
results = wythe.batch(walls, case={"wall": {"height": "3 m", "thickness": "175 mm"}})

loads = results["axial_kn"]
print(f"mean {statistics.mean(loads):.0f} kN, standard deviation {statistics.stdev(loads):.0f} kN")
print(f"5 % fractile {statistics.quantiles(loads, n=20)[0]:.0f} kN")
print(f"{results['mode'].count('limit-point') / COUNT:.0%} of the walls bend away before they crush")
