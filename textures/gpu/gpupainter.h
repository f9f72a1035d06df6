// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/backdrop/backdrop.h"
#include "textures/gabor/gabor.h"
#include "textures/gabor/surface.h"
#include "textures/gpu/context.h"
#include "textures/gpu/program.h"

#include <array>
#include <map>
#include <memory>
#include <optional>
#include <tuple>

namespace Scenery
{

/// Runs the kernels as fragment shaders. Every function throws Error if the driver fails.
class GpuPainter
{
public:
    /// Kujala and Lukka's two ways to draw. Both give the same pixels.
    enum class Mode {
        /// Runs the kernel for every pixel of the target, and keeps nothing.
        Direct,
        /// Runs it once for the tile, into a texture that is kept until another is wanted, and repeats that.
        PreRendered,
    };

    explicit GpuPainter(bool anyDriver);

    const std::string &renderer() const;

    /// Whether paint() draws the style on the GPU.
    static bool hasShader(BackdropStyle style);

    /// Like renderBackdrop(), to which it hands a style without a shader.
    void paint(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &target, Mode mode);

    /// Like gaborTexture().
    std::vector<float> gaborTexture(const GaborNoise &noise, const GaborView &view, const GaborFields &fields);

    /// Like castSurface(). The surface stays on the GPU until another is drawn.
    void castSurface(const std::shared_ptr<const Isosurface> &surface, const SurfaceView &view, int top, const Raster &part);

private:
    enum Texture { BlockTexture, TileTexture, ValueTexture, OrientationTexture, DriftTexture, WordTexture, TextureCount };

    Program &useKernel(const BackdropDesign &design, const BackdropView &view, const Tone &tone);
    void preRender(const BackdropDesign &design, const BackdropView &view, const Tone &tone);
    void drawInto(Texture texture, PixelSize size);
    template<typename DrawBlock>
    void readBlocks(void *words, PixelSize size, std::ptrdiff_t stride, DrawBlock drawBlock);

    GlContext m_context;
    /// Of the styles that have been drawn.
    std::map<BackdropStyle, Program> m_kernels;
    Program m_field;
    Program m_repeat;
    Program m_surface;
    std::array<unsigned, TextureCount> m_textures{};
    /// What the tile texture shows.
    std::optional<std::tuple<BackdropDesign, BackdropView, Tone>> m_preRendered;
    /// What the word texture holds.
    std::weak_ptr<const Isosurface> m_uploaded;
};

}
