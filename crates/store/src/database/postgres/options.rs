//! Reading where a PostgreSQL database is, as libpq does: from a URL or from `key=value` pairs, then
//! from the `PG…` variables, and a password from `~/.pgpass`.
//!
//! This is our own because tokio-postgres reads neither of those, and refuses `sslmode=verify-full` and
//! `sslrootcert`, while libpq itself would be a C library to install.

use std::{collections::BTreeMap, path::PathBuf};

use percent_encoding::percent_decode_str;

/// libpq's keywords, each with its variable if that is read here.
const KEYWORDS: [(&str, &str); 22] = [
    ("host", "PGHOST"),
    ("hostaddr", "PGHOSTADDR"),
    ("port", "PGPORT"),
    ("dbname", "PGDATABASE"),
    ("user", "PGUSER"),
    ("password", "PGPASSWORD"),
    ("passfile", "PGPASSFILE"),
    ("options", "PGOPTIONS"),
    ("application_name", "PGAPPNAME"),
    ("connect_timeout", "PGCONNECT_TIMEOUT"),
    ("sslmode", "PGSSLMODE"),
    ("sslrootcert", "PGSSLROOTCERT"),
    ("sslnegotiation", "PGSSLNEGOTIATION"),
    ("channel_binding", "PGCHANNELBINDING"),
    ("target_session_attrs", "PGTARGETSESSIONATTRS"),
    ("load_balance_hosts", "PGLOADBALANCEHOSTS"),
    ("keepalives", ""),
    ("keepalives_idle", ""),
    ("client_encoding", ""),
    ("sslcert", ""),
    ("sslkey", ""),
    ("service", ""),
];

/// Where distributions put the server's socket.
const SOCKET_FOLDERS: &str = "/var/run/postgresql,/tmp";

type Pairs = BTreeMap<String, String>;

pub struct Options {
    values: Pairs,
    /// A URL's own `sslmode` or `sslrootcert` asks for TLS with certificate and name verified,
    /// whichever mode it names but `disable`.
    pub is_verified_url: bool,
    /// Whether the text itself names a file of authorities.
    pub names_authorities: bool,
    home: PathBuf,
}

/// Whether a text that is no URL is meant as `key=value` pairs, rather than as a file's name.
pub fn is_pairs(text: &str) -> bool {
    text.split_once('=')
        .is_some_and(|(key, _)| KEYWORDS.iter().any(|(known, _)| *known == key.trim()))
}

impl Options {
    pub fn read(text: &str) -> Result<Self, String> {
        Self::with_variables(text, |name| std::env::var(name).ok())
    }

    fn with_variables(
        text: &str,
        variable: impl Fn(&str) -> Option<String>,
    ) -> Result<Self, String> {
        let url = text.strip_prefix("postgres://").or(text.strip_prefix("postgresql://"));
        let mut values = url.map_or_else(|| from_pairs(text), from_url)?;
        values.retain(|_, value| !value.is_empty());
        let names_authorities = values.get("sslrootcert").is_some_and(|file| file != "system");
        let is_verified_url = url.is_some()
            && values.get("sslmode").map_or(names_authorities, |mode| mode != "disable");
        for (key, name) in KEYWORDS.into_iter().filter(|(_, name)| !name.is_empty()) {
            if let Some(value) = variable(name).filter(|value| !value.is_empty()) {
                values.entry(key.into()).or_insert(value);
            }
        }
        Ok(Self {
            values,
            is_verified_url,
            names_authorities,
            home: variable("HOME").unwrap_or_default().into(),
        })
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.values.get(key).map(String::as_str)
    }

    fn hosts(&self) -> &str {
        self.get("host").or(self.get("hostaddr")).unwrap_or(SOCKET_FOLDERS)
    }

    pub fn is_local_socket(&self) -> bool {
        self.get("hostaddr").is_none() && self.hosts().split(',').all(|host| host.starts_with('/'))
    }

    /// The file of certificate authorities, if one is named or lies in libpq's usual place.
    pub fn authorities(&self) -> Option<PathBuf> {
        match self.get("sslrootcert") {
            Some("system") => None,
            Some(file) => Some(file.into()),
            None => Some(self.home.join(".postgresql/root.crt")).filter(|file| file.is_file()),
        }
    }

    /// As a URL without the user, the password or any other option.
    pub fn place(&self) -> String {
        let ports: Vec<&str> = self.get("port").unwrap_or_default().split(',').collect();
        let address = |(at, host): (usize, &str)| {
            let host =
                if host.contains(':') { format!("[{host}]") } else { host.replace('/', "%2F") };
            let port = ports.get(at).or(ports.first()).filter(|port| !port.is_empty());
            port.map_or(host.clone(), |port| format!("{host}:{port}"))
        };
        let hosts = self.get("host").or(self.get("hostaddr")).unwrap_or_default().split(',');
        let hosts: Vec<String> = hosts.enumerate().map(address).collect();
        let name = self.get("dbname").or(self.get("user")).unwrap_or_default();
        format!("postgres://{}/{name}", hosts.join(","))
    }

    /// All but what concerns TLS. Unless told otherwise, a server that has vanished is noticed soon.
    pub fn config(&self) -> Result<tokio_postgres::Config, tokio_postgres::Error> {
        let defaults = [
            ("host", self.hosts()),
            ("application_name", "registrar"),
            ("keepalives_idle", "10"),
            ("keepalives_interval", "3"),
            ("keepalives_retries", "3"),
            ("tcp_user_timeout", "20000"),
        ];
        let mut values = BTreeMap::from(defaults);
        for (key, value) in &self.values {
            match key.as_str() {
                "sslmode" | "sslrootcert" | "passfile" | "client_encoding" => None,
                "keepalives_count" => values.insert("keepalives_retries", value),
                key => values.insert(key, value),
            };
        }
        let quoted = |(key, value): (&str, &str)| {
            format!("{key}='{}' ", value.replace('\\', r"\\").replace('\'', r"\'"))
        };
        let mut config: tokio_postgres::Config =
            values.into_iter().map(quoted).collect::<String>().parse()?;
        if let Some(password) =
            config.get_password().is_none().then(|| self.filed_password()).flatten()
        {
            config.password(password);
        }
        Ok(config)
    }

    /// From the first line of the password file, `host:port:database:user:password`, that fits.
    fn filed_password(&self) -> Option<String> {
        let file = self.get("passfile").map_or_else(|| self.home.join(".pgpass"), PathBuf::from);
        #[cfg(unix)]
        if std::os::unix::fs::MetadataExt::mode(&file.metadata().ok()?) & 0o077 != 0 {
            tracing::warn!("{} is not used, because others can read it", file.display());
            return None;
        }
        let first = |list: &'_ str| list.split(',').next().unwrap_or_default().to_owned();
        let host = if self.is_local_socket() { "localhost".into() } else { first(self.hosts()) };
        let user =
            self.get("user").map(String::from).or(std::env::var("USER").ok()).unwrap_or_default();
        let database = self.get("dbname").unwrap_or(&user).to_owned();
        let wanted = [host, first(self.get("port").unwrap_or("5432")), database, user];
        std::fs::read_to_string(file).ok()?.lines().find_map(|line| {
            let mut rest = line.chars();
            let mut field = || unescaped(&mut rest, |c| c == ':').0;
            wanted.iter().all(|wanted| ["*", wanted].contains(&field().as_str())).then(field)
        })
    }
}

/// The text up to the first `end` that no backslash precedes, and whether there was one.
fn unescaped(rest: &mut std::str::Chars, end: fn(char) -> bool) -> (String, bool) {
    let mut text = String::new();
    while let Some(c) = rest.next() {
        match c {
            '\\' => text.extend(rest.next()),
            _ if end(c) => return (text, true),
            _ => text.push(c),
        }
    }
    (text, false)
}

/// No error repeats the text, any part of which may be a password.
fn from_pairs(mut text: &str) -> Result<Pairs, String> {
    let mut values = Pairs::new();
    while !text.trim().is_empty() {
        let (key, rest) = text.split_once('=').ok_or("a word is not followed by “=”")?;
        if key.trim().contains(char::is_whitespace) {
            return Err("a value with a space in it needs single quotes".into());
        }
        let (rest, is_quoted) = (rest.trim_start(), rest.trim_start().starts_with('\''));
        let mut rest = rest[usize::from(is_quoted)..].chars();
        let (value, ended) =
            unescaped(&mut rest, if is_quoted { |c| c == '\'' } else { char::is_whitespace });
        if is_quoted && !ended {
            return Err("a quote is not closed".into());
        }
        values.insert(key.trim().into(), value);
        text = rest.as_str();
    }
    Ok(values)
}

fn from_url(url: &str) -> Result<Pairs, String> {
    let decoded = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
    // A password may hold a bare “/” or “?”, and an option after the “?” a bare “@”.
    let is_login = |before: &str| before.split_once('?').is_none_or(|(_, query)| !is_pairs(query));
    let (login, rest) =
        url.split_once('@').filter(|(before, _)| is_login(before)).unwrap_or(("", url));
    let (user, password) = login.split_once(':').unwrap_or((login, ""));
    let (rest, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (addresses, name) = rest.split_once('/').unwrap_or((rest, ""));
    if addresses.contains('@') {
        return Err("write an “@” in the user or the password as %40".into());
    }
    let (hosts, ports): (Vec<&str>, Vec<&str>) = addresses
        .split(',')
        .map(|address| match address.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            Some((host, port)) => (host, port.trim_start_matches(':')),
            None => address.split_once(':').unwrap_or((address, "")),
        })
        .unzip();
    if !ports.concat().bytes().all(|byte| byte.is_ascii_digit()) {
        return Err("the port is not a number".into());
    }
    let ports = if ports.concat().is_empty() { String::new() } else { ports.join(",") };
    let parts = [
        ("user", user),
        ("password", password),
        ("host", &hosts.join(",")),
        ("port", &ports),
        ("dbname", name),
    ];
    let mut values: Pairs =
        parts.into_iter().map(|(key, text)| (key.into(), decoded(text))).collect();
    let mut has_port_option = false;
    for pair in query.split('&').filter(|pair| !pair.is_empty()) {
        let (key, value) = pair.split_once('=').ok_or("an option after the “?” has no “=”")?;
        let before = values.entry(decoded(key)).or_default();
        // Further hosts are tried in turn, each with its port if they have several.
        let is_further =
            key == "host" || (key == "port" && std::mem::replace(&mut has_port_option, true));
        *before = if is_further && !before.is_empty() {
            format!("{before},{}", decoded(value))
        } else {
            decoded(value)
        };
    }
    Ok(values)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str, variables: &[(&str, &str)]) -> Options {
        let variable = |name: &str| {
            variables.iter().find(|(key, _)| *key == name).map(|(_, value)| (*value).into())
        };
        Options::with_variables(text, variable).unwrap()
    }

    #[test]
    fn every_spelling_gives_its_place_and_password() {
        let variables =
            [("PGHOST", "env"), ("PGPORT", "7"), ("PGPASSWORD", "from env"), ("PGDATABASE", "d")];
        for (text, place, password) in [
            ("postgres://ann:p%40ss@db:5/college", "db:5/college", "p@ss"),
            ("postgres://ann:a/b?c#d@db/college", "db:7/college", "a/b?c#d"),
            ("postgres://db:5/college?port=6&password=a@b", "db:6/college", "a@b"),
            ("postgresql://[::1]:5,other:6", "[::1]:5,other:6/d", "from env"),
            ("postgres:///college?host=/run/pg", "%2Frun%2Fpg:7/college", "from env"),
            ("postgres://", "env:7/d", "from env"),
            (r"host = db password='it\'s a://b' dbname=c", "db:7/c", "it's a://b"),
        ] {
            let options = read(text, &variables);
            assert_eq!(options.place(), format!("postgres://{place}"));
            assert_eq!(
                options.config().unwrap().get_password(),
                Some(password.as_bytes()),
                "{text}"
            );
        }
    }

    #[test]
    fn what_a_url_asks_to_verify_no_variable_weakens() {
        for (text, is_verified) in [
            ("postgres://db?sslmode=prefer", true),
            ("postgres://db?sslrootcert=file", true),
            ("postgres://db?sslmode=disable&sslrootcert=file", false),
            ("postgres://db", false),
        ] {
            assert_eq!(
                read(text, &[("PGSSLMODE", "disable")]).is_verified_url,
                is_verified,
                "{text}"
            );
        }
    }

    #[test]
    fn a_password_file_is_read_by_host_and_user() {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, "db:*:*:bo:no\ndb:5432:*:ann:a\\:b\n").unwrap();
        let options = read("postgres://ann@db/c", &[("PGPASSFILE", file.path().to_str().unwrap())]);
        assert_eq!(options.config().unwrap().get_password(), Some(&b"a:b"[..]));
    }
}
