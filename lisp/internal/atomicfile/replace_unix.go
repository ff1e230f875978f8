//go:build !windows

package atomicfile

import (
	"path/filepath"

	"github.com/google/renameio/v2"
)

func replace(path string) (*File, error) {
	f, err := renameio.NewPendingFile(path, renameio.WithTempDir(filepath.Dir(path)),
		renameio.WithPermissions(0o666), renameio.WithExistingPermissions())
	if err != nil {
		return nil, err
	}
	commit := func() error {
		defer f.Cleanup()
		return f.CloseAtomicallyReplace()
	}
	return &File{Writer: f, Commit: commit, Abandon: f.Cleanup}, nil
}
