// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/backdrop/backdrop.h"
#include "textures/gabor/gabor.h"
#include "textures/gabor/surface.h"
#include "textures/gpu/displaygpu.h"

#include <chrono>
#include <memory>
#include <set>
#include <string>

namespace Scenery
{

class GpuPainter;

/// In the order of Settings::Renderer.
enum class RendererChoice { Auto, Gpu, Cpu };

/**
 * Draws backdrops on the GPU or the CPU. It links OpenGL, so it is for the service and the command, never for a plugin.
 *
 * Auto takes the GPU that drives the display, opens it for the first picture, and turns to the CPU for a while if that fails.
 * Gpu opens any driver at once, a software one too, and throws Error where there is no EGL or drawing fails.
 * To draw other pixels than the CPU is a failure too. A part of every backdrop is compared, and much of a device's first in each style.
 * Any thread may use a renderer, but only one at a time.
 */
class BackdropRenderer
{
public:
    explicit BackdropRenderer(RendererChoice choice);
    ~BackdropRenderer();

    /// Like renderBackdrop(), whose pixels it matches to within rounding.
    void render(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &target);

    /// Like Scenery::gaborTexture().
    std::vector<float> gaborTexture(const GaborNoise &noise, const GaborView &view, const GaborFields &fields);

    /// Like Scenery::castSurface().
    void castSurface(const std::shared_ptr<const Isosurface> &surface, const SurfaceView &view, int top, const Raster &part);

    bool usesGpu() const;
    /// Why the GPU failed, if it did the last time.
    QString problem() const;
    /// The OpenGL renderer's name, the kernel driver's until that is open, or the CPU's instruction set.
    std::string device() const;

private:
    template<typename Work>
    bool tryGpu(Work work);

    RendererChoice m_choice;
    std::optional<DisplayGpu> m_display;
    std::unique_ptr<GpuPainter> m_gpu;
    /// The kernels with which this device has drawn.
    struct {
        std::set<BackdropStyle> styles;
        bool gabor = false;
    } m_checked;
    QString m_problem;
    std::chrono::steady_clock::time_point m_restUntil;
};

}
