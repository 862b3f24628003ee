#!/bin/sh
# Starts etcd and kube-apiserver on the loopback interface, with a key and a token that last for this run.
set -eu
dir=$(mktemp -d)
token=$(openssl rand -hex 16)
openssl genrsa -out "$dir/key" 2048
echo "$token,admin,1,system:masters" >"$dir/tokens"
etcd --data-dir "$dir/etcd" --listen-client-urls http://127.0.0.1:23790 --advertise-client-urls http://127.0.0.1:23790 \
  --listen-peer-urls http://127.0.0.1:23800 >"$dir/log" 2>&1 &
etcd=$!
kube-apiserver --etcd-servers http://127.0.0.1:23790 --bind-address 127.0.0.1 --advertise-address 127.0.0.1 \
  --endpoint-reconciler-type none --secure-port 26443 --cert-dir "$dir" --token-auth-file "$dir/tokens" \
  --service-account-issuer local --service-account-key-file "$dir/key" --service-account-signing-key-file "$dir/key" \
  >>"$dir/log" 2>&1 &
trap 'kill -9 $! $etcd; rm -r "$dir"' EXIT

call() {
  path=$1 && shift
  curl -sk --noproxy '*' -H "Authorization: Bearer $token" -H 'Content-Type: application/json' "https://127.0.0.1:26443/$path" "$@"
}
await() { for _ in $(seq 60); do call "$1" -f >/dev/null && return || sleep 1; done; cat "$dir/log" >&2; exit 1; }
widgets=apis/example.com/v1/namespaces/default/widgets
widget() { call $widgets -d '{"apiVersion":"example.com/v1","kind":"Widget","metadata":{"name":"w1"},"spec":'"$1}"; }

await api/v1/namespaces/default
call apis/apiextensions.k8s.io/v1/customresourcedefinitions >/dev/null -d '{"metadata":{"name":"widgets.example.com"},
  "spec":{"group":"example.com","scope":"Namespaced","names":{"plural":"widgets","kind":"Widget"},"versions":[{"name":"v1",
  "served":true,"storage":true,"schema":{"openAPIV3Schema":{"type":"object","properties":{"spec":{"type":"object",
  "required":["size"],"properties":{"size":{"type":"string","enum":["S","M"]},"replicas":{"type":"integer","minimum":1}}}},
  "x-kubernetes-validations":[{"rule":"!has(self.spec.replicas) || self.spec.replicas != 13","message":"Sold out"}]}}}]}}'
await $widgets
widget '{"size":"S"}' >/dev/null
cat <<JSON
{
"deployment": $(call apis/apps/v1/namespaces/default/deployments -d '{"metadata":{"name":"A_1"},"spec":{"replicas":-1,
  "selector":{"matchLabels":{"a":"b"}},"template":{"metadata":{"labels":{"a":"b"}},"spec":{"containers":[{"name":"c"}]}}}}'),
"map key": $(call api/v1/namespaces/default/configmaps -d '{"metadata":{"name":"c"},"data":{"a.b c":"x"}}'),
"custom resource": $(widget '{"replicas":0}'),
"rule": $(widget '{"size":"S","replicas":13}'),
"exists": $(widget '{"size":"S"}')
}
JSON
