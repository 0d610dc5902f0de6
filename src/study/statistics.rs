//! The mean and the standard deviation.

pub fn mean(sample: &[f64]) -> f64 {
    sample.iter().sum::<f64>() / sample.len() as f64
}

/// One value shows no spread.
pub fn standard_deviation(sample: &[f64]) -> Option<f64> {
    let centre = mean(sample);
    let squares: f64 = sample.iter().map(|value| (value - centre).powi(2)).sum();
    (sample.len() > 1).then(|| (squares / (sample.len() - 1) as f64).sqrt())
}
