//! What keeps a job from being packed.

use super::{Fault, Instance, Item, Length, Rules};

pub(super) fn usable_width(rules: &Rules) -> Length {
    rules.width - rules.margin * 2
}

pub(crate) fn rule_faults(rules: &Rules) -> Vec<String> {
    let Rules { width, kerf, margin, rotate: _, angles: _, guillotine: _ } = *rules;
    let mut causes = Vec::new();
    for (name, length) in [("strip width", width), ("kerf", kerf), ("margin", margin)] {
        if length < Length::ZERO {
            causes.push(format!("the {name} is {length}; it cannot be negative"));
        } else if length > Length::MAX_SIDE {
            causes.push(format!("the {name} is {length}, past the limit of {}", Length::MAX_SIDE));
        }
    }
    if width == Length::ZERO {
        causes.push("the strip needs a width above 0".to_owned());
    } else if causes.is_empty() && usable_width(rules) <= Length::ZERO {
        causes.push(format!("margins of {margin} leave nothing of a strip {width} wide"));
    }
    causes
}

pub(super) fn job_faults(instance: &Instance) -> Vec<Fault> {
    let mut causes = rule_faults(&instance.rules);
    if instance.piece_count() == 0 {
        causes.push("there are no pieces to pack".to_owned());
    }
    if instance.rules.guillotine && instance.has_outlines() {
        causes.push("guillotine cuts need rectangles, and this job has outlines".to_owned());
    }
    causes.into_iter().map(Fault::new).chain(instance.check_limits().err()).collect()
}

/// What is wrong with a rectangle, worded to follow its name.
pub(crate) fn item_fault(item: &Item, rules: &Rules) -> Option<String> {
    let Item { width, height, may_turn, label: _, quantity: _, shape: _, angles: _ } = *item;
    let usable = usable_width(rules);
    if width.min(height) <= Length::ZERO {
        return Some(format!("is {width} × {height}; both sides must be above 0"));
    }
    if width.max(height) > Length::MAX_SIDE {
        return Some(format!("is {width} × {height}, past the limit of {} a side", Length::MAX_SIDE));
    }
    let fits_turned = height <= usable;
    if width <= usable || (fits_turned && rules.rotate && may_turn) {
        return None;
    }
    let between =
        if usable == rules.width { String::new() } else { format!(" ({usable} between its margins)") };
    let hint = match (fits_turned, may_turn) {
        (true, true) => "; it fits if quarter turns are allowed",
        (true, false) => "; it would fit turned, but its grain forbids that",
        (false, _) => "",
    };
    Some(format!("is {width} wide, but the strip is {} wide{between}{hint}", rules.width))
}
