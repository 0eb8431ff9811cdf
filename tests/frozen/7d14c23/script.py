"""The manual's script of release 7d14c23. It must run unchanged, so do not edit it."""

import pandas as pd

import wythe

wall = {
    "wall": {"height": "3 m", "thickness": "175 mm"},
    "masonry": {"strength": "5 MPa", "modulus": "5 GPa"},
    "load": {"eccentricity": "t/6"},
}
print(wythe.capacity(wall)["axial_kn"])
curves = pd.DataFrame(wythe.curves(wall, lambda_="0:2:0.1", eccentricity=[0.1, 0.3]))
solved = pd.DataFrame(wythe.batch(pd.DataFrame({"height [m]": [2.5, 3.0, 3.5]}), case=wall))
