//! The default baseline: FANT and robust taboo search as a textbook gives them, with no layout
//! tricks and no vector code. It shares no code with the program.

mod fant;
mod taboo;

pub use fant::fant;
pub use taboo::taboo;

pub struct Problem {
    n: usize,
    flow: Vec<Vec<i64>>,
    distance: Vec<Vec<i64>>,
}

pub struct Solution {
    /// The location of each facility.
    pub p: Vec<usize>,
    pub cost: i64,
}

impl Problem {
    /// Reads a QAPLIB file: n, the flows, the distances.
    pub fn read(path: &str) -> Self {
        let text = std::fs::read_to_string(path).expect("the instance can be read");
        let numbers: Vec<i64> = text.split_whitespace().map(|word| word.parse().expect("a number")).collect();
        let n = numbers[0] as usize;
        let mut flow: Vec<_> = numbers[1..].chunks(n).map(<[i64]>::to_vec).collect();
        let distance = flow.split_off(n);
        Self { n, flow, distance }
    }

    pub fn cost(&self, p: &[usize]) -> i64 {
        let from = |i: usize| (0..self.n).map(|j| self.flow[i][j] * self.distance[p[i]][p[j]]).sum::<i64>();
        (0..self.n).map(from).sum()
    }

    /// The change in cost if facilities i and j exchanged locations, in O(n).
    fn delta(&self, p: &[usize], i: usize, j: usize) -> i64 {
        let (a, b, pi, pj) = (&self.flow, &self.distance, p[i], p[j]);
        let mut delta =
            (a[i][i] - a[j][j]) * (b[pj][pj] - b[pi][pi]) + (a[i][j] - a[j][i]) * (b[pj][pi] - b[pi][pj]);
        for (k, &pk) in p.iter().enumerate() {
            if k != i && k != j {
                delta += (a[k][i] - a[k][j]) * (b[pk][pj] - b[pk][pi])
                    + (a[i][k] - a[j][k]) * (b[pj][pk] - b[pi][pk]);
            }
        }
        delta
    }

    fn pairs(&self) -> Vec<(usize, usize)> {
        (0..self.n).flat_map(|i| (0..i).map(move |j| (i, j))).collect()
    }
}
