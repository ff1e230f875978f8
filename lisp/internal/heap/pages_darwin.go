package heap

func preferHugePages([]byte) {}
