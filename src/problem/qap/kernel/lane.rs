//! The integer types that rows are stored in, and the portable dot product.

pub trait Lane: Copy + Default + Into<i64> {
    /// What products are added up in. Sums wrap on the way; the total is proven to fit.
    type Sum: Copy + Default + Into<i64>;

    fn narrow(value: i64) -> Self;

    /// `sum + (a − b)(c − d)`.
    fn add_term(sum: Self::Sum, a: Self, b: Self, c: Self, d: Self) -> Self::Sum;
}

macro_rules! lane {
    ($lane:ty, $sum:ty) => {
        impl Lane for $lane {
            type Sum = $sum;

            fn narrow(value: i64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn add_term(sum: $sum, a: Self, b: Self, c: Self, d: Self) -> $sum {
                sum.wrapping_add(<$sum>::from(a.wrapping_sub(b)).wrapping_mul(c.wrapping_sub(d).into()))
            }
        }
    };
}

lane!(i8, i32);
lane!(i16, i32);
lane!(i32, i64);
lane!(i64, i64);

/// Σ (a − b)(c − d) over four rows of one length.
#[inline(always)]
pub fn dot<T: Lane>([a, b, c, d]: [&[T]; 4]) -> i64 {
    let terms = a.iter().zip(b).zip(c.iter().zip(d));
    terms.fold(T::Sum::default(), |sum, ((&a, &b), (&c, &d))| T::add_term(sum, a, b, c, d)).into()
}
