//! Lengths and angles as JSON numbers.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use serde_json::value::RawValue;

use crate::model::{Angle, Angles, Fault, Length, ParseAnglesError, ParseLengthError};

/// A length that passes through a float only if it has too many decimals.
#[derive(Clone, Copy, Default)]
pub(super) struct Number {
    length: Length,
    was_rounded: bool,
}

/// How closely a file's lengths are taken.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Precision {
    /// For rectangles.
    Exact,
    /// For outlines, which other programs place with floats.
    Nearest,
}

impl Number {
    pub fn length(self, precision: Precision) -> Result<Length, Fault> {
        if self.was_rounded && precision == Precision::Exact {
            let (near, cause) = (self.length, ParseLengthError::TooPrecise);
            return Err(Fault::new(format!("a length of about {near} {cause}, but rectangles are exact")));
        }
        Ok(self.length)
    }
}

impl From<Length> for Number {
    fn from(length: Length) -> Self {
        Self { length, was_rounded: false }
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        RawValue::from_string(self.length.to_string()).map_err(ser::Error::custom)?.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let raw = <Box<RawValue>>::deserialize(deserializer)?;
        match raw.get().parse::<Length>() {
            Ok(length) => Ok(length.into()),
            Err(ParseLengthError::TooPrecise) => {
                let float = raw.get().parse().map_err(de::Error::custom)?;
                Ok(Self { length: Length::nearest(float), was_rounded: true })
            }
            Err(cause) => Err(de::Error::custom(format_args!("{raw} {cause}"))),
        }
    }
}

/// A float that is written without a point if it is whole.
#[derive(Clone, Copy, Default, Deserialize)]
pub(super) struct Float(pub f64);

impl Serialize for Float {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.fract() == 0.0 {
            true => serializer.serialize_i64(self.0 as i64),
            false => serializer.serialize_f64(self.0),
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = "angles must be \"free\", or a list of degrees")]
pub(super) enum AnglesRecord {
    Listed(Vec<Float>),
    Text(String),
}

impl From<&Angles> for AnglesRecord {
    fn from(angles: &Angles) -> Self {
        match angles.listed() {
            Some(listed) => Self::Listed(listed.iter().map(|angle| Float(angle.degrees())).collect()),
            None => Self::Text(angles.to_string()),
        }
    }
}

impl AnglesRecord {
    pub fn import(&self) -> Result<Angles, Fault> {
        let angles = match self {
            Self::Listed(listed) if listed.len() > Angles::MOST => Err(ParseAnglesError),
            Self::Listed(listed) => Ok(Angles::only(listed.iter().map(|each| Angle::from_degrees(each.0)))),
            Self::Text(text) => text.parse(),
        };
        angles.map_err(|cause| Fault::new(format!("\"angles\" {cause}")))
    }
}
