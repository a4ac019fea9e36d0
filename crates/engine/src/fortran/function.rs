//! Calls a function whether or not it takes the context, and whether or not it can fail.

use crate::context::{Context, Failure, Fallible};
use caraway_backend_contract::Slot;

/// A function that takes `Arguments`. `TAKES_CONTEXT` is inferred from its number of parameters.
pub trait Function<'c, Arguments, Returned, const TAKES_CONTEXT: bool> {
    fn run(self, context: &'c mut Context, arguments: Arguments) -> Returned;
}

macro_rules! functions {
    ($($argument:ident)*) => {
        #[allow(non_snake_case)]
        impl<'c, $($argument,)* R, F: FnOnce(&'c mut Context, $($argument),*) -> R>
            Function<'c, ($($argument,)*), R, true> for F
        {
            #[inline(always)]
            fn run(self, context: &'c mut Context, ($($argument,)*): ($($argument,)*)) -> R {
                self(context, $($argument),*)
            }
        }

        #[allow(non_snake_case)]
        impl<'c, $($argument,)* R, F: FnOnce($($argument),*) -> R> Function<'c, ($($argument,)*), R, false> for F {
            #[inline(always)]
            fn run(self, _: &'c mut Context, ($($argument,)*): ($($argument,)*)) -> R {
                self($($argument),*)
            }
        }
    };
}

macro_rules! every_arity {
    () => { functions!(); };
    ($first:ident $($rest:ident)*) => {
        functions!($first $($rest)*);
        every_arity!($($rest)*);
    };
}

every_arity!(A1 A2 A3 A4 A5 A6 A7 A8 A9 A10 A11 A12 A13 A14 A15 A16 A17 A18 A19 A20 A21 A22 A23 A24 A25 A26);

/// What a function may return.
pub trait Outcome {
    fn finish(self) -> Fallible<Slot<'static>>;
}

macro_rules! outcomes {
    ($($returned:ty, |$value:pat_param| $slot:expr;)*) => {$(
        impl Outcome for $returned {
            #[inline]
            fn finish(self) -> Fallible<Slot<'static>> {
                let $value = self;
                Ok($slot)
            }
        }
    )*};
}

outcomes! {
    (), |()| Slot::Absent;
    bool, |flag| Slot::Bool(flag);
    i32, |number| Slot::Int(number);
    f64, |number| Slot::Float(number);
    String, |text| Slot::Text(text.into());
}

impl<T: Outcome, E: Into<Failure>> Outcome for Result<T, E> {
    #[inline(never)]
    fn finish(self) -> Fallible<Slot<'static>> {
        self.map_err(Into::into)?.finish()
    }
}
