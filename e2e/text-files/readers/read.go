// Takes a JSON list of YAML texts, and prints what Go's readers read in each. See ask.ts for the format.
package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"

	v2 "gopkg.in/yaml.v2"
	v3 "gopkg.in/yaml.v3"
	sigs "sigs.k8s.io/yaml"
)

func show(value any) any {
	object := map[string]any{}
	switch typed := value.(type) {
	case map[any]any:
		for key, member := range typed {
			object[fmt.Sprint(show(key))] = show(member)
		}
		return object
	case map[string]any:
		for key, member := range typed {
			object[key] = show(member)
		}
		return object
	case []any:
		for index, row := range typed {
			typed[index] = show(row)
		}
		return typed
	case string, nil:
		return value
	}
	return fmt.Sprintf("<%T> %v", value, value)
}

func all(decode func(any) error) any {
	documents := []any{}
	for {
		var document any
		if err := decode(&document); err == io.EOF {
			return documents
		} else if err != nil {
			return "error"
		}
		documents = append(documents, show(document))
	}
}

// This reader takes the first document alone.
func first(text string) any {
	var document any
	if sigs.Unmarshal([]byte(text), &document) != nil {
		return "error"
	}
	return []any{show(document)}
}

func main() {
	var texts []string
	if err := json.NewDecoder(os.Stdin).Decode(&texts); err != nil {
		panic(err)
	}
	results := map[string]any{}
	ask := func(name, debian string, read func(string) any) {
		answers := []any{}
		for _, text := range texts {
			answers = append(answers, read(text))
		}
		version, _ := exec.Command("dpkg-query", "-W", "-f=${source:Upstream-Version}", debian).Output()
		results[name] = map[string]any{"version": string(version), "answers": answers}
	}
	ask("yaml.v2", "golang-gopkg-yaml.v2-dev", func(text string) any { return all(v2.NewDecoder(strings.NewReader(text)).Decode) })
	ask("yaml.v3", "golang-gopkg-yaml.v3-dev", func(text string) any { return all(v3.NewDecoder(strings.NewReader(text)).Decode) })
	ask("sigs.k8s.io/yaml", "golang-k8s-sigs-yaml-dev", first)
	json.NewEncoder(os.Stdout).Encode(results)
}
