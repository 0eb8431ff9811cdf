#!/usr/bin/env bash
# Redraws every figure that the docs show, with its CSV.
set -euo pipefail
cd "$(dirname "$0")/.."
wythe() { if [ -n "${WYTHE:-}" ]; then "$WYTHE" "$@"; else cargo run --quiet --release -- "$@"; fi >/dev/null; }

wythe curves
wythe calibrate
wythe profile cases/vassilev-crushing.toml cases/vassilev-buckling.toml
wythe path cases/lightly-reinforced.toml
wythe profile cases/micro/blocks.toml --model micro --out plots/micro
wythe curves --model micro --out plots/micro
wythe check src/input/case/templates/panel.toml --out plots
wythe response cases/basement.toml
wythe reliability cases/reliability.toml
wythe interaction cases/schultz/case-2.toml
wythe curves --against strength --eccentricity 0.05 --out plots/strength
wythe curves cases/reinforced/central-0.1.toml --formulas en1996-reinforced,unified,smooth \
    --slenderness 0:27:0.2 --eccentricity 0.05,0.2,0.4 --out plots/reinforced
wythe curves cases/reinforced/two-layers-1.toml --formulas en1996-reinforced,unified,smooth \
    --slenderness 0:27:0.2 --eccentricity 0.05,0.4,1 --out plots/reinforced-heavy
wythe validate cases/tests/upc-2010.csv cases/tests/kirtschig-anstoetz-1991.csv \
    --law parabola-rectangle --least-eccentricity h/450 --fit
wythe curves cases/measured-law.toml --formulas annex-g,unified,smooth \
    --slenderness 0:30:0.5 --eccentricity 0.05,1/6,1/3 --out plots/measured
wythe curves cases/vassilev-crushing.toml --against eccentricity --out plots/eccentricity
wythe calibrate --tests cases/tests/upc-2010.csv --least-eccentricity 1mm --out plots/tests
wythe profile plots/supports/pinned.toml plots/supports/fixed.toml --out plots/supports
wythe section cases/pilaster.toml --axial 100kN,400kN
