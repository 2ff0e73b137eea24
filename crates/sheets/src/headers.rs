//! The names under which each field turns up in other programs' files.

use registrar_domain::Kind;

/// Best first, in the form that [`comparable`] gives. `KIND` stands for the kind's singular.
const SYNONYMS: &[(&str, &str)] = &[
    ("last_name", "lastname surname familyname last lname KINDlastname nachname apellido nom"),
    (
        "first_name",
        "firstname givenname forename firstmidname givennames first fname KINDfirstname vorname prénom",
    ),
    ("name", "name KINDname KIND fullname displayname deptname"),
    (
        "number",
        "number KINDnumber KINDno KINDnum KINDid KINDcode teachernumber employeenumber employeeid staffid idnumber sisid teacherid code no id",
    ),
    ("email", "email emailaddress email1value primaryemail KINDemail mail"),
    (
        "enrollment_date",
        "enrollmentdate enrolmentdate enrolled dateenrolled enrolledon dateofenrollment admissiondate startdate",
    ),
    ("hire_date", "hiredate hired datehired dateofhire hiredon startdate"),
    ("office", "office officelocation officeassignment room location"),
    ("courses", "courses coursestaught teaches"),
    ("budget", "budget annualbudget"),
    ("start_date", "startdate start starts begin begindate from"),
    ("end_date", "enddate end ends until to"),
    ("administrator", "administrator admin chair head"),
    ("title", "title KINDtitle KINDname name"),
    ("credits", "credits credit credithours units ects"),
    ("department", "department departmentname dept deptname"),
    ("student", "student studentnumber studentno studentid studentname id"),
    ("course", "course coursenumber coursecode courseno courseid coursetitle coursename"),
    ("term", "term termname semester"),
    ("grade", "grade finalgrade lettergrade mark"),
    (
        "phone",
        "phone phonenumber telephone tel phone1value primaryphone mobilephone mobile cellphone cell homephone businessphone",
    ),
    (
        "street",
        "street streetaddress address addressline1 address1 address1street homestreet businessstreet",
    ),
    ("city", "city town address1city homecity businesscity"),
    ("state", "state province region stateprovince address1region homestate businessstate"),
    (
        "zip_code",
        "zipcode zip postalcode postcode zippostalcode address1postalcode homepostalcode businesspostalcode",
    ),
    (
        "country",
        "country countryregion address1country homecountryregion homecountry businesscountryregion businesscountry",
    ),
];

/// Letters and digits alone, in lower case, without a remark in brackets.
pub fn comparable(header: &str) -> String {
    let header = header.split_once('(').map_or(header, |(name, _)| name).replace('#', "number");
    header.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The field that a header stands for, and how far down its list of synonyms it is.
pub fn recognise(kind: Kind, header: &str) -> Option<(&'static str, usize)> {
    let header = comparable(header);
    let own = kind.importable_fields();
    let ranked = own.filter_map(|field| {
        let listed =
            SYNONYMS.iter().find(|(key, _)| *key == field.key).map_or("", |(_, names)| names);
        let mut names = [field.key, field.label]
            .map(comparable)
            .into_iter()
            .chain(listed.split(' ').map(|name| name.replace("KIND", kind.singular())));
        Some((field.key, names.position(|name| !name.is_empty() && name == header)?))
    });
    ranked.min_by_key(|(_, rank)| *rank)
}
