//! The served description against the server. The router's own test holds it to the routes.

use crate::json::answer;
use crate::support::*;

#[test]
fn each_operation_answers_with_a_status_that_is_described() {
    let gateway = Gateway::start();
    let document = answer(&gateway, Http::new("GET", "/openapi.json", ""), 200);
    let paths = document["paths"].as_object().unwrap();
    assert!(paths.contains_key("/payload"));
    for (pattern, item) in paths {
        let path = pattern.replace(['{', '}'], "");
        gateway
            .http(Http::new("DELETE", &path, ""))
            .assert_status(405);
        for method in ["get", "post"]
            .into_iter()
            .filter(|method| item.get(method).is_some())
        {
            let status = gateway
                .http(Http::new(&method.to_uppercase(), &path, ""))
                .status;
            let described = item[method]["responses"].get(status.to_string());
            assert!(described.is_some(), "{method} {pattern} gave {status}");
        }
    }
}
