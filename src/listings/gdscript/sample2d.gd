# Paste below your noise, put its name in _row, and call this.
func print_samples() -> void:
	var h := 0.15625
	var text := ""
	for far in [0, 148, -148]:
		var n := 32 if far == 0 else 8
		for i in range(-n, n):
			for j in range(-n, n):
				text += _row(i * h + far, j * h + far)
	for i in range(-1024, 1024):
		var t: float = i / 256.0
		text += _row(t, 0.25 - 0.625 * t)
	print(text)
	# Or to a file, as the editor cuts long output. In Godot 4:
	# var file := FileAccess.open("samples.txt", FileAccess.WRITE)
	# file.store_string(text)
	# In Godot 3:
	# var file := File.new()
	# file.open("samples.txt", File.WRITE)
	# file.store_string(text)


func _row(x: float, y: float) -> String:
	return "%f %f %.9f\n" % [x, y, noise(x, y)]
