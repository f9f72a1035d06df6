// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gpu/gpupainter.h"

#include "textures/backdrop/styles.h"
#include "textures/gabor/levels.h"
#include "textures/gabor/surfacesimd.h"

#include <epoxy/gl.h>

#include <algorithm>

namespace Scenery
{
namespace
{

constexpr const char *fieldShader =
#include "textures/gpu/field.shader"
    ;
constexpr const char *repeatShader =
#include "textures/gpu/repeat.shader"
    ;
constexpr const char *surfaceShader =
#include "textures/gpu/surface.shader"
    ;

/// The texture units of the prelude's samplers.
constexpr int driftInput = 2;
constexpr int wordInput = 3;

/// Pictures are drawn in blocks, which bounds both the GPU's memory and the time for which one call holds it.
constexpr int blockSide = 1024;

template<typename Uniforms>
std::span<const std::byte> bytesOf(const Uniforms &uniforms)
{
    return std::as_bytes(std::span(&uniforms, 1));
}

void bind(int input, GLuint texture)
{
    glActiveTexture(GL_TEXTURE0 + input);
    glBindTexture(GL_TEXTURE_2D, texture);
}

}

GpuPainter::GpuPainter(bool anyDriver)
    : m_context(anyDriver)
    , m_field(fieldShader)
    , m_repeat(repeatShader)
    , m_surface(surfaceShader)
{
    const GlContext::Current current(m_context);
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glDisable(GL_DITHER);
    glGenTextures(m_textures.size(), m_textures.data());
    for (const GLuint texture : m_textures) {
        bind(0, texture);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    }
    checkGl();
}

const std::string &GpuPainter::renderer() const
{
    return m_context.renderer();
}

bool GpuPainter::hasShader(BackdropStyle style)
{
    return entryOf(style).shader != nullptr;
}

void GpuPainter::drawInto(Texture texture, PixelSize size)
{
    bind(0, m_textures[texture]);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size.width, size.height, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    bind(0, 0);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, m_textures[texture], 0);
}

template<typename DrawBlock>
void GpuPainter::readBlocks(void *words, PixelSize size, std::ptrdiff_t stride, DrawBlock drawBlock)
{
    drawInto(BlockTexture, {std::min(blockSide, size.width), std::min(blockSide, size.height)});
    glPixelStorei(GL_PACK_ROW_LENGTH, stride);
    for (int y = 0; y < size.height; y += blockSide) {
        for (int x = 0; x < size.width; x += blockSide) {
            const PixelSize block{std::min(blockSide, size.width - x), std::min(blockSide, size.height - y)};
            drawBlock(block, x, y);
            glReadPixels(0, 0, block.width, block.height, GL_RGBA, GL_UNSIGNED_BYTE, static_cast<std::uint32_t *>(words) + y * stride + x);
        }
    }
    checkGl();
}

Program &GpuPainter::useKernel(const BackdropDesign &design, const BackdropView &view, const Tone &tone)
{
    Program &kernel = m_kernels.try_emplace(design.style, entryOf(design.style).shader()).first->second;
    kernel.use(planBackdrop(design, view, tone).uniforms);
    return kernel;
}

void GpuPainter::preRender(const BackdropDesign &design, const BackdropView &view, const Tone &tone)
{
    const std::tuple wanted{design, BackdropView{view.pixelRatio, view.zoom}, tone};
    if (m_preRendered != wanted) {
        m_preRendered.reset();
        const PixelSize tile = backdropTileSize(design, view);
        drawInto(TileTexture, tile);
        useKernel(design, view, tone).draw(tile, 0, 0, tile);
        checkGl();
        m_preRendered = wanted;
    }
}

void GpuPainter::paint(const BackdropDesign &design, const BackdropView &view, const Tone &tone, const Raster &target, Mode mode)
{
    if (!hasShader(design.style)) {
        renderBackdrop(design, view, tone, target);
        return;
    }
    const GlContext::Current current(m_context);
    if (mode == Mode::PreRendered) {
        preRender(design, view, tone);
        m_repeat.use();
    }
    const Program &program = mode == Mode::PreRendered ? m_repeat : useKernel(design, view, tone);
    const PixelSize tile = backdropTileSize(design, view);
    readBlocks(target.pixels, {target.width, target.height}, target.stride, [&](PixelSize block, int x, int y) {
        bind(0, m_textures[TileTexture]);
        program.draw(block, wrapped(view.originX, tile.width) + x, wrapped(view.originY, tile.height) + y, tile);
    });
}

std::vector<float> GpuPainter::gaborTexture(const GaborNoise &noise, const GaborView &view, const GaborFields &fields)
{
    const FieldUniforms uniforms = makeField(noise, view, fields);
    const GlContext::Current current(m_context);
    m_field.use(bytesOf(uniforms));
    std::vector<float> texture(fields.value.size());
    const std::vector<float> level(fields.orientation.empty() ? texture.size() : 0);
    const std::array<const float *, 2> inputs{fields.value.data(), fields.orientation.empty() ? level.data() : fields.orientation.data()};
    if (const GaborDrift *drift = fields.drift) {
        bind(driftInput, m_textures[DriftTexture]);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB32F, drift->rowLength(), drift->halves().size() / drift->rowLength(), 0, GL_RGB, GL_FLOAT,
                     drift->halves().data());
    }
    glPixelStorei(GL_UNPACK_ROW_LENGTH, fields.size.width);
    readBlocks(texture.data(), fields.size, fields.size.width, [&](PixelSize block, int x, int y) {
        for (int i = 0; i < 2; ++i) {
            bind(i, m_textures[ValueTexture + i]);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, block.width, block.height, 0, GL_RED, GL_FLOAT, inputs[i] + y * fields.size.width + x);
        }
        m_field.draw(block, x, y);
    });
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    return texture;
}

void GpuPainter::castSurface(const std::shared_ptr<const Isosurface> &surface, const SurfaceView &view, int top, const Raster &part)
{
    const SurfaceUniforms uniforms = makeSurfaceUniforms(*surface, view);
    const GlContext::Current current(m_context);
    m_surface.use(bytesOf(uniforms));
    bind(wordInput, m_textures[WordTexture]);
    if (m_uploaded.lock() != surface) {
        m_uploaded.reset();
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R32UI, Isosurface::rowWords, surface->words.size() / Isosurface::rowWords, 0, GL_RED_INTEGER,
                     GL_UNSIGNED_INT, surface->words.data());
        checkGl();
        m_uploaded = surface;
    }
    readBlocks(part.pixels, {part.width, part.height}, part.stride,
               [&](PixelSize block, int x, int y) { m_surface.draw(block, x, top + y); });
}

}
