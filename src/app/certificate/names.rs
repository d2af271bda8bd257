//! Rows, columns and vertices in a certificate. A fresh answer lends its numbers, which become
//! labels only as they are written. One that was read back has the labels as its JSON spelled them.

use std::fmt;

use serde::de::{Deserializer, Visitor};
use serde::ser::{Error, SerializeSeq, Serializer};
use serde::{Deserialize, Serialize};

use crate::app::data::{Label, Labels};
use crate::app::listing::Listing;

#[derive(Deserialize)]
#[serde(from = "Box<str>")]
pub enum Name<'a> {
    Of(&'a Labels, u32),
    Spelled(Box<str>),
}

#[derive(Deserialize)]
#[serde(from = "Vec<Box<str>>")]
pub enum Names<'a> {
    Of(&'a Labels, &'a [u32]),
    Spelled(Vec<Box<str>>),
}

/// Orders of the columns. Fresh ones are made while they are written, since there may be too many
/// to store.
#[derive(Deserialize)]
#[serde(from = "Vec<Names<'a>>")]
pub enum Orders<'a> {
    Of(&'a Labels, Listing<'a>),
    Spelled(Vec<Names<'a>>),
}

/// A child in a tree: a column, or the index of a node.
#[derive(Serialize)]
#[serde(untagged)]
pub enum Child<'a> {
    Column(Name<'a>),
    Node(i64),
}

impl Name<'_> {
    pub fn label(&self) -> Label<'_> {
        match self {
            Self::Of(labels, item) => labels.get(*item),
            Self::Spelled(text) => Label::text(text),
        }
    }
}

impl Names<'_> {
    pub fn labels(&self) -> impl ExactSizeIterator<Item = Label<'_>> {
        let count = match self {
            Self::Of(_, items) => items.len(),
            Self::Spelled(texts) => texts.len(),
        };
        (0..count).map(move |at| match self {
            Self::Of(labels, items) => labels.get(items[at]),
            Self::Spelled(texts) => Label::text(&texts[at]),
        })
    }
}

impl From<Box<str>> for Name<'_> {
    fn from(text: Box<str>) -> Self {
        Self::Spelled(text)
    }
}

impl From<Vec<Box<str>>> for Names<'_> {
    fn from(texts: Vec<Box<str>>) -> Self {
        Self::Spelled(texts)
    }
}

impl<'a> From<Vec<Names<'a>>> for Orders<'a> {
    fn from(orders: Vec<Names<'a>>) -> Self {
        Self::Spelled(orders)
    }
}

impl Serialize for Name<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(&self.label())
    }
}

impl Serialize for Names<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let mut list = to.serialize_seq(None)?;
        self.labels().try_for_each(|label| list.serialize_element(&*label))?;
        list.end()
    }
}

impl Serialize for Orders<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let (labels, listing) = match self {
            Self::Of(labels, listing) => (labels, listing),
            Self::Spelled(orders) => return orders.serialize(to),
        };
        let mut list = to.serialize_seq(None)?;
        let write = |order: &[u32]| list.serialize_element(&Names::Of(labels, order));
        listing.for_each(write).map_err(S::Error::custom)??;
        list.end()
    }
}

impl<'de> Deserialize<'de> for Child<'_> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ChildVisitor)
    }
}

struct ChildVisitor;

impl Visitor<'_> for ChildVisitor {
    type Value = Child<'static>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a column's label or a node's index")
    }

    fn visit_str<E>(self, label: &str) -> Result<Self::Value, E> {
        Ok(Child::Column(Name::Spelled(label.into())))
    }

    fn visit_u64<E>(self, index: u64) -> Result<Self::Value, E> {
        Ok(Child::Node(index.try_into().unwrap_or(i64::MAX)))
    }

    fn visit_i64<E>(self, index: i64) -> Result<Self::Value, E> {
        Ok(Child::Node(index))
    }
}
