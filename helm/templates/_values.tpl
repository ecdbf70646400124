{{/*
Helm reads a number in a values file as a float, and would print 12345678 as 1.2345678e+07. These helpers turn values
into the text that Kubernetes and the service need. values.schema.json has already refused fractions and larger numbers.
*/}}

{{/* A string as it is, a whole number in plain digits, a boolean as true or false, and null as nothing. */}}
{{- define "bandlot.text" -}}
{{- if kindIs "float64" . }}{{ printf "%.0f" . }}{{ else if not (kindIs "invalid" .) }}{{ . }}{{ end -}}
{{- end }}

{{/* A map as JSON, with each of its values as text. */}}
{{- define "bandlot.textMap" -}}
{{- $texts := dict -}}
{{- range $name, $value := . }}{{ $_ := set $texts $name (include "bandlot.text" $value) }}{{ end -}}
{{- toJson $texts -}}
{{- end }}

{{/*
Given the values, refuses a password, key, tag or name that YAML has read as a number. Its spelling is lost by then: 0123
has become 83, and 1.0 has become 1. The schema cannot do this, since --set passes digits on exactly and stays allowed.
*/}}
{{- define "bandlot.requireExactText" -}}
{{- $values := . -}}
{{- range $path := list
    "image.repository" "image.tag" "database.username" "database.caSecret" "oidc.audience" "oidc.caSecret"
    "secrets.existingSecret" "secrets.databasePassword" "secrets.sealingKey" "secrets.regulatorKey"
    "secrets.previousSealingKey" "ingress.className" "ingress.tlsSecret" -}}
{{- $parts := splitList "." $path -}}
{{- if kindIs "float64" (get (get $values (first $parts) | default dict) (last $parts)) -}}
{{- fail (printf "%s was read as a number, which may not be what you typed. Put it in quotes, or use --set-string." $path) -}}
{{- end -}}
{{- end -}}
{{- end }}
