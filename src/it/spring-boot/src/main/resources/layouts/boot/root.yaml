id: boot/root
extends: boot/current
