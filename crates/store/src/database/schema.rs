//! The tables as diesel sees them. They are the same on both databases; see `migrations/`.
//! The columns of custom fields are added while the server runs; see `mapping/custom.rs`.

diesel::table! {
    students {
        id -> BigInt,
        version -> BigInt,
        number -> Text,
        last_name -> Text,
        first_name -> Nullable<Text>,
        email -> Nullable<Text>,
        email_key -> Text,
        enrollment_date -> Nullable<Date>,
        status -> Text,
        hold -> Nullable<Text>,
        gpa_hundredths -> BigInt,
        earned_hundredths -> BigInt,
        class_rank -> BigInt,
        number_key -> Text,
        number_order -> Text,
        last_name_key -> Text,
        first_name_key -> Text,
        name_order -> Text,
        name_given_order -> Text,
        search_key -> Text,
        hold_key -> Text,
        search_key_custom -> Text,
    }
}

diesel::table! {
    instructors {
        id -> BigInt,
        version -> BigInt,
        number -> Text,
        last_name -> Text,
        first_name -> Nullable<Text>,
        email -> Nullable<Text>,
        hire_date -> Nullable<Date>,
        number_key -> Text,
        number_order -> Text,
        last_name_key -> Text,
        first_name_key -> Text,
        name_order -> Text,
        name_given_order -> Text,
        email_key -> Text,
        office_key -> Text,
        search_key -> Text,
        search_key_custom -> Text,
    }
}

diesel::table! {
    offices (instructor_id) {
        instructor_id -> BigInt,
        location -> Text,
    }
}

diesel::table! {
    departments {
        id -> BigInt,
        version -> BigInt,
        name -> Text,
        budget_cents -> Nullable<BigInt>,
        start_date -> Nullable<Date>,
        administrator_id -> Nullable<BigInt>,
        name_key -> Text,
        administrator_order -> Text,
        administrator_given_order -> Text,
        search_key -> Text,
        search_key_custom -> Text,
    }
}

diesel::table! {
    courses {
        id -> BigInt,
        version -> BigInt,
        number -> Text,
        title -> Text,
        credit_hundredths -> BigInt,
        department_id -> BigInt,
        number_key -> Text,
        number_order -> Text,
        title_key -> Text,
        department_order -> Text,
        repeatable -> BigInt,
        prerequisites -> Nullable<Text>,
        prerequisites_key -> Text,
        description -> Nullable<Text>,
        description_key -> Text,
        max_credit_hundredths -> Nullable<BigInt>,
        prerequisite_note -> Nullable<Text>,
        prerequisite_note_key -> Text,
        search_key -> Text,
        search_key_custom -> Text,
    }
}

diesel::table! {
    course_assignments (instructor_id, course_id) {
        instructor_id -> BigInt,
        course_id -> BigInt,
    }
}

diesel::table! {
    terms {
        id -> BigInt,
        version -> BigInt,
        name -> Text,
        start_date -> Date,
        end_date -> Date,
        registration_opens -> Nullable<Text>,
        registration_closes -> Nullable<Text>,
        max_credit_hundredths -> Nullable<BigInt>,
        registration_opens_order -> BigInt,
        registration_closes_order -> BigInt,
        withdraw_by -> Nullable<Text>,
        withdraw_by_order -> BigInt,
        early_registration -> Nullable<Text>,
        early_registration_key -> Text,
        name_key -> Text,
        search_key -> Text,
        search_key_custom -> Text,
    }
}

diesel::table! {
    enrollments {
        id -> BigInt,
        version -> BigInt,
        student_id -> BigInt,
        course_id -> BigInt,
        term_id -> Nullable<BigInt>,
        grade -> Nullable<Text>,
        credit_hundredths -> BigInt,
        student_order -> Text,
        student_given_order -> Text,
        course_order -> Text,
        term_order -> Text,
        grade_order -> BigInt,
        student_search_key -> Text,
        section_id -> Nullable<BigInt>,
        section_order -> Text,
        enrolled_on -> Nullable<Date>,
        withdrawn_on -> Nullable<Date>,
        last_attended -> Nullable<Date>,
        search_key_custom -> Text,
    }
}

diesel::table! {
    sections {
        id -> BigInt,
        version -> BigInt,
        course_id -> BigInt,
        term_id -> BigInt,
        code -> Text,
        capacity -> Nullable<BigInt>,
        meetings -> Nullable<Text>,
        course_order -> Text,
        term_order -> Text,
        code_key -> Text,
        code_order -> Text,
        meetings_key -> Text,
        title -> Nullable<Text>,
        title_key -> Text,
        component -> Text,
        start_date -> Nullable<Date>,
        end_date -> Nullable<Date>,
        cross_list -> Nullable<Text>,
        cross_list_key -> Text,
        cross_list_capacity -> Nullable<BigInt>,
        needs_consent -> BigInt,
        cancelled -> BigInt,
        add_by -> Nullable<Text>,
        add_by_order -> BigInt,
        withdraw_by -> Nullable<Text>,
        withdraw_by_order -> BigInt,
        search_key -> Text,
        search_key_custom -> Text,
    }
}

diesel::table! {
    section_assignments (section_id, instructor_id) {
        section_id -> BigInt,
        instructor_id -> BigInt,
    }
}

diesel::table! {
    waits {
        id -> BigInt,
        version -> BigInt,
        student_id -> BigInt,
        course_id -> BigInt,
        term_id -> BigInt,
        section_id -> BigInt,
        since -> Text,
        student_order -> Text,
        student_given_order -> Text,
        course_order -> Text,
        term_order -> Text,
        section_order -> Text,
        since_order -> BigInt,
        credit_hundredths -> Nullable<BigInt>,
        search_key_custom -> Text,
    }
}

diesel::table! {
    enrollment_sections (enrollment_id, section_id) {
        enrollment_id -> BigInt,
        section_id -> BigInt,
    }
}

diesel::table! {
    wait_sections (wait_id, section_id) {
        wait_id -> BigInt,
        section_id -> BigInt,
    }
}

diesel::table! {
    permits {
        id -> BigInt,
        version -> BigInt,
        student_id -> BigInt,
        course_id -> BigInt,
        term_id -> BigInt,
        section_id -> BigInt,
        without_prerequisites -> BigInt,
        over_capacity -> BigInt,
        student_order -> Text,
        student_given_order -> Text,
        course_order -> Text,
        term_order -> Text,
        section_order -> Text,
        search_key_custom -> Text,
    }
}

diesel::table! {
    contacts {
        id -> BigInt,
        version -> BigInt,
        first_name -> Nullable<Text>,
        last_name -> Nullable<Text>,
        phone -> Nullable<Text>,
        email -> Nullable<Text>,
        street -> Nullable<Text>,
        city -> Nullable<Text>,
        state -> Nullable<Text>,
        zip_code -> Nullable<Text>,
        country -> Nullable<Text>,
        first_name_key -> Text,
        last_name_key -> Text,
        phone_key -> Text,
        email_key -> Text,
        street_key -> Text,
        city_key -> Text,
        state_key -> Text,
        zip_code_key -> Text,
        country_key -> Text,
        name_order -> Text,
        name_given_order -> Text,
        search_key -> Text,
        search_key_custom -> Text,
    }
}

diesel::table! {
    batches {
        id -> BigInt,
        made_at -> Timestamp,
        actor -> Text,
        action -> Text,
        write_key -> Nullable<Text>,
        fingerprint -> Text,
        receipt -> Text,
    }
}

diesel::table! {
    changes {
        id -> BigInt,
        batch_id -> BigInt,
        kind -> Text,
        record_id -> BigInt,
        version -> BigInt,
        name -> Text,
        old_values -> Nullable<Text>,
        new_values -> Nullable<Text>,
    }
}

diesel::table! {
    users {
        id -> BigInt,
        name -> Text,
        name_key -> Text,
        password_hash -> Text,
        role -> Text,
        instructor_id -> Nullable<BigInt>,
        disabled -> BigInt,
        preferences -> Text,
        student_id -> Nullable<BigInt>,
        email -> Nullable<Text>,
        issuer -> Nullable<Text>,
        subject -> Nullable<Text>,
        linked_email -> Nullable<Text>,
    }
}

diesel::table! {
    secrets {
        id -> BigInt,
        hash -> Text,
        purpose -> Text,
        user_id -> Nullable<BigInt>,
        label -> Text,
        made_at -> Timestamp,
        expires_at -> Nullable<Timestamp>,
        student_id -> Nullable<BigInt>,
    }
}

diesel::table! {
    failed_sign_ins (name_hash) {
        name_hash -> Text,
        attempts -> BigInt,
        last_at -> Timestamp,
    }
}

diesel::table! {
    uploads {
        id -> Text,
        user_id -> BigInt,
        state -> Text,
        expires_at -> Timestamp,
    }
}

diesel::table! {
    upload_parts (upload_id, number) {
        upload_id -> Text,
        number -> BigInt,
        bytes -> Binary,
    }
}

diesel::table! {
    presence (form) {
        form -> Text,
        user_id -> BigInt,
        kind -> Text,
        record_id -> BigInt,
        seen_at -> Timestamp,
    }
}

diesel::table! {
    row_counts (name) {
        name -> Text,
        total -> BigInt,
    }
}

diesel::table! {
    head_counts (course_id, term_id) {
        course_id -> BigInt,
        term_id -> BigInt,
        enrolled -> BigInt,
        ungraded -> BigInt,
    }
}

diesel::table! {
    college {
        id -> BigInt,
        revision -> BigInt,
        definition -> Text,
        has_stale_figures -> BigInt,
        has_unlinked_prerequisites -> BigInt,
    }
}

diesel::table! {
    standings (student_id, term_id) {
        student_id -> BigInt,
        term_id -> BigInt,
        gpa_hundredths -> BigInt,
        earned_hundredths -> BigInt,
    }
}

diesel::table! {
    prerequisites (course_id, batch_id) {
        course_id -> BigInt,
        batch_id -> BigInt,
        spelled -> Text,
        needs -> Text,
    }
}

diesel::table! {
    column_mappings {
        id -> BigInt,
        kind -> Text,
        headers -> Text,
        choices -> Text,
    }
}

diesel::table! {
    images {
        id -> BigInt,
        digest -> Text,
        media_type -> Text,
        base64 -> Text,
    }
}

diesel::joinable!(enrollment_sections -> enrollments (enrollment_id));
diesel::allow_tables_to_appear_in_same_query!(enrollment_sections, enrollments);
diesel::joinable!(wait_sections -> waits (wait_id));
diesel::allow_tables_to_appear_in_same_query!(wait_sections, waits);
diesel::joinable!(presence -> users (user_id));
diesel::allow_tables_to_appear_in_same_query!(presence, users);
diesel::joinable!(secrets -> users (user_id));
diesel::allow_tables_to_appear_in_same_query!(secrets, users, college);
