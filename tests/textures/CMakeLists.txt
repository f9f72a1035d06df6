# SPDX-FileCopyrightText: 2026 The Scenery Authors
# SPDX-License-Identifier: GPL-2.0-or-later

scenery_add_test(backdroptest LINK scenery_backdrop scenery_simd)
scenery_add_test(gabortest LINK scenery_gabor scenery_fft)
scenery_add_test(gputest LINK scenery_gpu)
scenery_add_test(texturecoretest LINK scenery_texture_core)
