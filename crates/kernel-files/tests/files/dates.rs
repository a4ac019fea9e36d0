use caraway_kernel_files::dates::{DateError, Unlabelled, for_str2et};

#[test]
fn iso_forms_are_rewritten() {
    for (written, expected) in [
        ("2024-12-31T18:30:00-05:30", "2025-01-01T00:00:00"),
        ("2025-01-01 00:00:00Z", "2025-01-01T00:00:00"),
        ("2024-03-01t00:15:07,25 +0100", "2024-02-29T23:15:07.25"),
        ("2016-12-31T18:59:60-05", "2016-12-31T23:59:60"),
        ("2024-366T23:00-02:00", "2025-01-01T01:00:00"),
        ("0050-01-01T00:00:00Z", "50 A.D. JAN 01 00:00:00 UTC"),
        ("0050-032T12:00", "50 A.D. FEB 01 12:00"),
        ("0001-01-01T00:00+01:00", "1 B.C. DEC 31 23:00:00 UTC"),
        ("-000043-03-15T00:00:00.000Z", "44 B.C. MAR 15 00:00:00.000 UTC"),
        ("+012345-01-01T00:00:00.000Z", "12345 A.D. JAN 01 00:00:00.000 UTC"),
    ] {
        assert_eq!(for_str2et(written, Unlabelled::IsUtc).unwrap(), expected);
    }
    let labelled = for_str2et("2025-01-01T00:00Z", Unlabelled::MayDiffer);
    assert_eq!(labelled.unwrap(), "2025 A.D. JAN 01 00:00:00 UTC");
}

#[test]
fn spice_forms_pass_unchanged() {
    for text in [
        "2025-01-01T00:00:00",
        "2025-01-01 12:00:00 TDB",
        "2025 JAN 01 12:00 UTC-5:30",
        "04/13/2025",
        "2025/03/04",
        "JD 2451545.0",
        "1996-162//12:18:28.827",
        "01-JAN-2025",
    ] {
        assert_eq!(for_str2et(text, Unlabelled::IsUtc).unwrap(), text);
    }
}

#[test]
fn doubtful_dates_are_refused() {
    for text in ["03/04/2025", "3-4-2025 12:00", "12:00 03.04.2025", "03 04 2025", "13/04/25"] {
        let result = for_str2et(text, Unlabelled::IsUtc);
        assert!(matches!(result, Err(DateError::Ambiguous(_))), "{text}");
    }
    for text in ["2025-02-29T23:00-05:00", "2025-01-01T24:30+01:00", "2025-01-01T00:00+05:60"] {
        let result = for_str2et(text, Unlabelled::IsUtc);
        assert!(matches!(result, Err(DateError::OutOfRange(..))), "{text}");
    }
}
