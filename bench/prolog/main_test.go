package main

import (
	"strings"
	"testing"
)

func TestAnswersAreChecked(t *testing.T) {
	names := []string{"queens", "cryptarithm"}
	dir := t.TempDir()
	ours, err := build(dir)
	if err != nil {
		t.Fatal(err)
	}
	var table strings.Builder
	if err := compare(&table, []prolog{ours}, names, dir, 1); err != nil {
		t.Fatal(err)
	}
	if rows := strings.Count(table.String(), "not installed"); rows != len(names) {
		t.Errorf("%d rows for %d programs:\n%s", rows, len(names), &table)
	}
	if _, err := ours.time(dir, []byte("something else")); err == nil {
		t.Error("a wrong answer was accepted")
	}
}

func TestUnknownProgram(t *testing.T) {
	_, err := choose([]string{"tak", "tick"})
	if err == nil || !strings.Contains(err.Error(), `no program "tick"`) {
		t.Errorf("got %v", err)
	}
}
