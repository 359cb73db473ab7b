image { resolution 720 720 aa 1 2 filter gaussian }
camera { type pinhole eye 0 -8 3 target 0 0 0 up 0 0 1 fov 45 aspect 1 }
light { type point color { "sRGB nonlinear" 1 1 1 } power 900 p 3 -4 6 }
shader { name red type diffuse diff 0.8 0.2 0.2 }
shader { name mir type mirror refl 0.7 0.7 0.7 }
object { shader red type plane p 0 0 -1 n 0 0 1 }
object { shader mir type sphere c 0 0 0 r 1 }
object { shader red type torus r 0.2 1.7 }
