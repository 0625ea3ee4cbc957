//! A plain static server on loopback.

use std::fs::File;
use std::path::{Component, Path, PathBuf};

use anyhow::{Result, anyhow};
use tiny_http::{Header, Request, Response, Server};

pub fn serve(site: &Path, port: u16) -> Result<()> {
    let server = Server::http(("127.0.0.1", port))
        .map_err(|error| anyhow!("cannot listen on port {port} ({error}); choose another with --port"))?;
    println!("Strip Packer is at http://{}/ (Ctrl-C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        // A browser that hangs up early is no reason to stop.
        let _ = answer(site, request);
    }
    Ok(())
}

fn answer(site: &Path, request: Request) -> std::io::Result<()> {
    let path = locate(site, request.url()).filter(|path| path.is_file());
    let Some(path) = path else {
        return request.respond(Response::from_string("Not found").with_status_code(404));
    };
    let mut response = Response::from_file(File::open(&path)?);
    let kind = mime_guess::from_path(&path).first_or_octet_stream();
    for header in [("Content-Type", kind.essence_str()), ("Cache-Control", "no-cache")] {
        response.add_header(Header::from_bytes(header.0, header.1).expect("the header is ASCII"));
    }
    request.respond(response)
}

fn locate(site: &Path, url: &str) -> Option<PathBuf> {
    let name = percent_encoding::percent_decode_str(url.split('?').next()?).decode_utf8().ok()?;
    let relative = Path::new(name.strip_prefix('/')?);
    let stays_inside = relative.components().all(|part| matches!(part, Component::Normal(_)));
    let path = site.join(relative);
    stays_inside.then(|| if name.ends_with('/') { path.join("index.html") } else { path })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_files_of_the_site_are_served() {
        let locate = |url| locate(Path::new("dist"), url);
        assert_eq!(locate("/"), Some("dist/index.html".into()));
        assert_eq!(locate("/a%20b.js?build=1"), Some("dist/a b.js".into()));
        for outside in ["/../Cargo.toml", "/%2e%2e/Cargo.toml", "//Cargo.toml"] {
            assert_eq!(locate(outside), None, "{outside}");
        }
    }
}
