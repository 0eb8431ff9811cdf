//! The strain planes of a wall's stations, kept four to a block for the vector instructions.

use crate::lanes::{Block, Lanes, Vector, WIDTH, load};
use crate::section::{Linearised, face_strain};
use fearless_simd::Simd;

/// A curvature below this share of its scale is rounding error.
const STRAIGHT: f64 = 1e-9;

/// A station's strain plane, and its rates along the load path; or those of several stations.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Plane<V = f64> {
    pub strain: V,
    pub curvature: V,
    pub moment: V,
    /// dM/dκ at constant N.
    pub stiffness: V,
    /// dM/dN at constant κ.
    pub arm: V,
    /// dε0/dN at constant κ.
    pub compliance: V,
    pub strain_rate: V,
    pub curvature_rate: V,
    /// One over the size against which a change of curvature is measured.
    pub sensitivity: V,
}

impl<V: Lanes> Plane<V> {
    /// The strain at the more compressed face.
    #[inline(always)]
    pub fn face(&self) -> V {
        face_strain(self.strain, self.curvature)
    }

    /// The strain at the less compressed face.
    #[inline(always)]
    pub fn back(&self) -> V {
        self.strain - self.curvature.abs() * 0.5
    }
}

impl Plane {
    pub fn is_bent(&self) -> bool {
        self.curvature.abs() * self.sensitivity > STRAIGHT
    }

    pub fn guess(&self) -> Guess {
        Guess {
            strain: self.strain,
            curvature: self.curvature,
        }
    }

    /// The state of its section, as it was last balanced.
    pub fn section(&self) -> Linearised {
        Linearised {
            strain: self.strain,
            correction: 0.0,
            moment: self.moment,
            stiffness: self.stiffness,
            arm: self.arm,
            compliance: self.compliance,
        }
    }
}

impl Plane<Block> {
    #[inline(always)]
    pub fn load<S: Simd>(&self, simd: S) -> Plane<Vector<S>> {
        Plane {
            strain: load(simd, self.strain),
            curvature: load(simd, self.curvature),
            moment: load(simd, self.moment),
            stiffness: load(simd, self.stiffness),
            arm: load(simd, self.arm),
            compliance: load(simd, self.compliance),
            strain_rate: load(simd, self.strain_rate),
            curvature_rate: load(simd, self.curvature_rate),
            sensitivity: load(simd, self.sensitivity),
        }
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Plane {
        Plane {
            strain: self.strain[lane],
            curvature: self.curvature[lane],
            moment: self.moment[lane],
            stiffness: self.stiffness[lane],
            arm: self.arm[lane],
            compliance: self.compliance[lane],
            strain_rate: self.strain_rate[lane],
            curvature_rate: self.curvature_rate[lane],
            sensitivity: self.sensitivity[lane],
        }
    }

    /// The strains at the more compressed faces.
    #[inline(always)]
    pub fn faces(&self) -> Block {
        std::array::from_fn(|lane| face_strain(self.strain[lane], self.curvature[lane]))
    }

    /// Takes the states of its sections, balanced at its curvatures.
    #[inline(always)]
    pub fn take(&mut self, sections: &Linearised<Block>) {
        self.strain = sections.strain;
        self.moment = sections.moment;
        self.stiffness = sections.stiffness;
        self.arm = sections.arm;
        self.compliance = sections.compliance;
    }

    /// The same for one lane.
    pub fn take_in(&mut self, lane: usize, section: &Linearised) {
        self.strain[lane] = section.strain;
        self.moment[lane] = section.moment;
        self.stiffness[lane] = section.stiffness;
        self.arm[lane] = section.arm;
        self.compliance[lane] = section.compliance;
    }
}

/// One plane for each station. Copies of the last fill its block, so the spare lanes change no greatest value.
#[derive(Debug, Clone, Default)]
pub(crate) struct Planes {
    pub blocks: Vec<Plane<Block>>,
    count: usize,
}

impl Planes {
    /// Planes that have only a strain and a curvature yet, which `guess` gives for each station in turn.
    pub fn guessed(count: usize, mut guess: impl FnMut(usize) -> Guess) -> Self {
        let mut blocks = vec![Plane::<Block>::default(); count.div_ceil(WIDTH)];
        let mut last = Guess::default();
        for index in 0..WIDTH * blocks.len() {
            if index < count {
                last = guess(index);
            }
            blocks[index / WIDTH].strain[index % WIDTH] = last.strain;
            blocks[index / WIDTH].curvature[index % WIDTH] = last.curvature;
        }
        Self { blocks, count }
    }

    pub fn len(&self) -> usize {
        self.count
    }

    /// That of the station with this index.
    #[inline(always)]
    pub fn at(&self, index: usize) -> Plane {
        self.blocks[index / WIDTH].lane(index % WIDTH)
    }

    #[inline(always)]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Plane> + ExactSizeIterator + Clone {
        (0..self.count).map(
            #[inline(always)]
            |index| self.at(index),
        )
    }
}

/// A strain plane from which to iterate.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Guess {
    pub strain: f64,
    pub curvature: f64,
}
