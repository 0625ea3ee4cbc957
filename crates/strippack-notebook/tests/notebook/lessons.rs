use strippack_notebook::lesson::Progress;
use strippack_notebook::record;

const STORED: &str = r#"{"version":1,"content":{"number":1,"question":"Which?","prediction":"Both",
    "is_explained":true,"heights":{"Annealing":"104"}}}"#;

#[test]
fn progress_is_kept_only_under_the_question_that_it_was_made_at() {
    let mut progress = Progress::at(1, "Which?");
    (progress.prediction, progress.is_explained) = (Some("Both".to_owned()), true);
    progress.heights.insert("Annealing".to_owned(), 104.into());
    for text in [STORED, &record::write(&progress)] {
        assert_eq!(record::read::<Progress>(text).unwrap().within(&["Why?", "Which?"]), progress);
    }
    assert_eq!(progress.clone().within(&["Why?", "How?"]), Progress::at(1, "How?"));
    assert!(progress.has_begun() && !progress.within(&["Why?"]).has_begun());
}

#[test]
fn a_record_that_is_later_or_damaged_is_refused_with_its_cause() {
    let cause = |text: &str| record::read::<Progress>(text).unwrap_err().0;
    assert!(cause(r#"{"version":2,"content":[]}"#).contains("newer release"));
    assert!(cause(&STORED[..40]).contains("damaged"));
    assert!(record::refuse_later(&STORED[..40]).is_ok());
}
