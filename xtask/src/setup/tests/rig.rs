//! A machine that has only the programs that a test gives it, and whose GitHub is a server on loopback.

use std::collections::BTreeMap;
use std::fs;
use std::net::TcpListener;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;
use std::time::Duration;

use tiny_http::{Response, Server};

use crate::setup::Machine;
use crate::shell::Execute;

pub struct Rig {
    pub machine: Machine,
    pub folder: tempfile::TempDir,
    /// Takes connections and never answers. It is the machine's GitHub until a test serves files.
    _silent: TcpListener,
    server: Option<Arc<Server>>,
}

impl Rig {
    pub fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let silent = TcpListener::bind("127.0.0.1:0").unwrap();
        let machine = Machine {
            path: vec![folder.path().join("bin")],
            named_browsers: BTreeMap::new(),
            cache: folder.path().join("cache"),
            host: "x86_64-unknown-linux-gnu".into(),
            github: format!("http://{}", silent.local_addr().unwrap()),
            // Long enough for the busiest machine. The tests of silence shorten it.
            patience: Duration::from_secs(600),
            registries_only: false,
        };
        let rig = Self { machine, folder, _silent: silent, server: None };
        let real = |name| which::which(name).unwrap();
        for name in ["tar", "gzip", "mkdir", "cp", "sleep"] {
            write_script(&rig.path("bin").join(name), &format!("exec '{}' \"$@\"", real(name).display()));
        }
        rig.program("curl", &format!("exec '{}' --disable --noproxy '*' \"$@\"", real("curl").display()));
        rig
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Puts a shell script on `PATH`. Its calls are noted.
    pub fn program(&self, name: &str, script: &str) -> PathBuf {
        let path = self.path("bin").join(name);
        write_script(&path, &format!("echo \"{name} $*\" >> '{}'\n{script}", self.path("calls").display()));
        path
    }

    /// An installer that leaves a script as `bin/program` in the folder that it is given after `flag`.
    pub fn installer(&self, name: &str, flag: &str, program: &str, script: &str) {
        let payload = self.path("payloads").join(name).join(program);
        write_script(&payload, script);
        let payload = payload.display();
        self.program(
            name,
            &format!(
                "while [ \"$1\" != {flag} ]; do shift; done\nmkdir -p \"$2/bin\"\ncp '{payload}' \"$2/bin\""
            ),
        );
    }

    /// The command lines that begin with `start`.
    pub fn calls(&self, start: &str) -> Vec<String> {
        let calls = fs::read_to_string(self.path("calls")).unwrap_or_default();
        calls.lines().filter(|call| call.starts_with(start)).map(str::to_owned).collect()
    }

    /// A gzipped tar file that holds one script.
    pub fn archive(&self, name: &str, script: &str) -> Vec<u8> {
        let content = tempfile::tempdir_in(&self.folder).unwrap();
        write_script(&content.path().join(name), script);
        let file = self.path("archive.tar.gz");
        Command::new("tar").arg("-czf").arg(&file).arg(".").current_dir(&content).quietly().unwrap();
        fs::read(file).unwrap()
    }

    /// Serves these files. Like GitHub, it sends each request on to another address first.
    pub fn serve(&mut self, files: BTreeMap<String, Vec<u8>>) {
        let server = Arc::new(Server::http("127.0.0.1:0").unwrap());
        self.machine.github = format!("http://{}", server.server_addr());
        self.server = Some(server.clone());
        std::thread::spawn(move || {
            for request in server.incoming_requests() {
                let response = match request.url().strip_prefix("/moved/").map(|path| files.get(path)) {
                    Some(Some(bytes)) => Response::from_data(bytes.clone()),
                    Some(None) => Response::from_string("Not found").with_status_code(404),
                    None => {
                        let location =
                            tiny_http::Header::from_bytes("Location", format!("/moved{}", request.url()));
                        Response::from_string("").with_status_code(302).with_header(location.unwrap())
                    }
                };
                request.respond(response).unwrap();
            }
        });
    }
}

impl Drop for Rig {
    fn drop(&mut self) {
        if let Some(server) = &self.server {
            server.unblock();
        }
    }
}

/// Another process writes it. A file that this one had open could be inherited by another test's child, and
/// would then be too "busy" to run.
pub fn write_script(path: &Path, script: &str) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    let write = r#"printf '#!/bin/sh\n%s\n' "$1" > "$0" && chmod +x "$0""#;
    Command::new("sh").args(["-c", write]).arg(path).arg(script).quietly().unwrap();
}
