# Paste below your noise, put its name in _row, and call this.
func print_samples() -> void:
	var h := 0.15625
	var rows := []
	for far in [0, 148, -148]:
		var n := 32 if far == 0 else 8
		for i in range(-n, n):
			for j in range(-n, n):
				rows.append(_row(i * h + far, j * h + far))
	for i in range(-1024, 1024):
		var t: float = i / 256.0
		rows.append(_row(t, 0.25 - 0.625 * t))
	for row in rows: print(row)
	# Or to a file, as the editor cuts long output. In Godot 4:
	# var file := FileAccess.open("samples.txt", FileAccess.WRITE)
	# for row in rows: file.store_line(row)
	# In Godot 3:
	# var file := File.new()
	# file.open("samples.txt", File.WRITE)
	# for row in rows: file.store_line(row)


func _row(x: float, y: float) -> String:
	return "%f %f %.9f" % [x, y, noise(x, y)]
