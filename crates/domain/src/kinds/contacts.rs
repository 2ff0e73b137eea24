//! Contacts: people outside the college.

use super::{
    fields::{EMAIL, FIRST_NAME, FULL_NAME, LAST_NAME, person_name, styled, text},
    synonyms::PERSON,
};
use crate::{
    Declaration, Description, FieldGroup, InFiles, Naming, OnPages, Person, Signs, Synonyms,
    TextStyle,
};

pub static DECLARATION: Declaration = Declaration {
    description: DESCRIPTION,
    grants: &[],
    related: &[],
    named_by: Naming::Person,
    marks: &[("name", &["last_name", "first_name"])],
    may_be_optional: &[],
    later: &[],
    on_pages: OnPages {
        summary: &["phone", "email"],
        groups: &[
            FieldGroup { title: "Personal details", keys: &["first_name", "last_name"] },
            FieldGroup { title: "Address", keys: &["street", "city", "state", "zip_code", "country"] },
        ],
        ..OnPages::PLAIN
    },
    in_files: InFiles {
        synonyms: &[SYNONYMS, PERSON],
        own_words: &["contact"],
        extras: &[("street_2", "Street, second line")],
        signs: Signs {
            words: &["guardian", "parent", "emergency", "kin", "families"],
            needs: &[&["name", "last_name", "first_name"], &["phone", "email", "street"]],
            headers: &[
                (
                    "name",
                    "parentname guardianname parent guardian parentguardian emergencycontact nextofkin",
                ),
                ("phone", "parentphone guardianphone"),
                ("email", "parentemail guardianemail"),
            ],
            telling: &[],
        },
        ..InFiles::PLAIN
    }.on_the_server(),
};

const DESCRIPTION: Description = Description {
    slug: "contacts",
    singular: "contact",
    title: "Contacts",
    fields: &[
        FULL_NAME,
        FIRST_NAME,
        LAST_NAME,
        styled("phone", "Phone", 50, TextStyle::Phone),
        EMAIL,
        text("street", "Street", 200),
        text("city", "City", 100),
        text("state", "State", 100),
        text("zip_code", "ZIP code", 30),
        text("country", "Country", 100),
    ],
    default_sort: "name",
    name: person_name,
    rule: |values| {
        let nameless =
            values.of(Person::FIRST_NAME).is_empty() && values.of(Person::LAST_NAME).is_empty();
        nameless.then_some((Person::LAST_NAME, "Enter a first name, a last name or both."))
    },
    unique_together: &[],
};

const SYNONYMS: Synonyms = &[
    (
        "phone",
        "phone phonenumber telephone telephonenumber phonevalue | mobilephone mobile cellphone cell mobilenumber",
    ),
    ("street", "street streetaddress streetline | address addressline"),
    (
        "street_2",
        "street2 streetaddress2 addressline2 address2 extendedaddress apartment apt suite",
    ),
    ("city", "city | town"),
    ("state", "state | province region stateprovince stateprov st"),
    ("zip_code", "zipcode | zip postalcode postcode zippostalcode"),
    ("country", "country | countryregion"),
];
